package dev.graft.addinmanager.check;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Survey;
import dev.graft.language.api.Document;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sees manifests that are being edited among the running addins and their own project's. */
record Drafts(Addins addins, Solutions solutions, Builder builder) {
  /** Where, below a solution's or an assembly's folder, manifests are looked for. */
  private static final List<String> HOMES = List.of("", "addin", "src/main/addin");

  private Optional<Solution> solution(Workspace workspace, Progress progress) {
    return Optional.ofNullable(workspace.folder())
        .flatMap(folder -> solutions.load(folder, progress));
  }

  List<Path> manifests(Workspace workspace, Progress progress) {
    Stream<Path> assemblies =
        solution(workspace, progress).stream()
            .flatMap(solution -> solution.assemblies().stream())
            .map(Assembly::folder);
    return Stream.concat(Stream.ofNullable(workspace.folder()), assemblies)
        .flatMap(folder -> HOMES.stream().map(folder::resolve))
        .distinct()
        .flatMap(home -> Stream.ofNullable(home.toFile().listFiles()).flatMap(Stream::of).sorted())
        .filter(file -> file.getName().endsWith(".addin") && file.isFile())
        .map(File::toPath)
        .toList();
  }

  /** Throws {@link DiagnosticException} if the document is no manifest. */
  Survey survey(Request request) {
    Document document = request.document();
    Set<String> running =
        addins.all().stream()
            .filter(addin -> addin.state() == AddinInfo.State.RUNNING)
            .map(AddinInfo::id)
            .collect(Collectors.toSet());
    List<Path> siblings =
        manifests(request.workspace(), request.progress()).stream()
            .map(Path::getParent)
            .filter(
                folder ->
                    !folder.equals(document.file().getParent()) && isOtherThan(running, folder))
            .toList();
    String mark = document.charset().name().matches("UTF-16[LB]E") ? "\ufeff" : "";
    return addins.survey(
        siblings, document.file(), (mark + document.text()).getBytes(document.charset()));
  }

  /** Half-typed text is seldom well-formed. Then the saved manifest serves, or else none. */
  Survey surveyAnyway(Request request) {
    try {
      return survey(request);
    } catch (DiagnosticException unsaved) {
      try {
        Document saved = Document.read(request.document().file(), request.document().charset());
        return survey(new Request(saved, request.workspace(), request.progress()));
      } catch (DiagnosticException e) {
        return addins.survey();
      }
    }
  }

  private boolean isOtherThan(Set<String> running, Path folder) {
    try {
      return !running.contains(addins.describe(folder).id());
    } catch (DiagnosticException e) {
      return false; // it is told of when that manifest is checked
    }
  }

  /** The code of the assembly in whose folder the manifest lies; of all, if it lies in none. */
  Unbuilt unbuilt(Request request) {
    Path file = request.document().file();
    Solution solution =
        solution(request.workspace(), request.progress())
            .filter(found -> file.startsWith(found.folder()))
            .orElse(null);
    if (solution == null) {
      return Unbuilt.NONE;
    }
    List<Assembly> owners =
        solution.assemblies().stream()
            .filter(assembly -> file.startsWith(assembly.folder()))
            .max(Comparator.comparingInt(assembly -> assembly.folder().getNameCount()))
            .map(List::of)
            .orElse(solution.assemblies());
    return new Unbuilt(
        owners.stream()
            .flatMap(assembly -> assembly.main().sources().stream())
            .map(FileSet::folder)
            .toList(),
        owners.stream()
            .map(assembly -> builder.output(solution, new Target(assembly.name(), Scope.MAIN)))
            .toList());
  }
}
