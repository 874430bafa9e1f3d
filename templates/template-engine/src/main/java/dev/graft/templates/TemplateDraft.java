package dev.graft.templates;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEditor;
import dev.graft.templates.api.Draft;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Template.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A template with its values filled in, checked against the disk and the solution. */
final class TemplateDraft implements Draft {
  private final Template template;
  private final Optional<Solution> into;
  private final SolutionEditor editor;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, byte[]> files = new TreeMap<>();
  private Blueprint blueprint = new Blueprint();
  private Path folder;
  private @Nullable DiagnosticException failure;

  TemplateDraft(Template template, Path folder, Optional<Solution> into, SolutionEditor editor) {
    this.template = template;
    this.folder = folder;
    this.into = into;
    this.editor = editor;
  }

  /** Whatever goes wrong becomes the draft's problem. */
  TemplateDraft fill(Map<String, String> known, Function<String, Optional<Description>> library) {
    try {
      Description description = Description.read(template.file());
      values.putAll(Arguments.bind(description, known));
      Arguments.check(description, values);
      place();
      blueprint = Expansion.expand(description, values, library);
      files.putAll(blueprint.files);
      addDefinitions();
      files.keySet().forEach(this::checkFree);
      into.ifPresent(this::checkNames);
    } catch (DiagnosticException e) {
      failure = e;
    } catch (InvalidPathException e) {
      failure =
          new DiagnosticException(null, "a file cannot have the name '" + e.getInput() + "'", e);
    }
    return this;
  }

  private String value(String name) {
    return values.getOrDefault(name, "");
  }

  private boolean isMaven() {
    return !value("build").equals("plain") && !blueprint.assemblies.isEmpty();
  }

  private void place() {
    Kind kind = template.kind();
    if (into.isEmpty() && (kind == Kind.ASSEMBLY || kind == Kind.DEPLOYMENT)) {
      throw new DiagnosticException(
          Location.of(folder),
          "this is in no solution, and the template " + template.id() + " adds to one");
    } else if (kind == Kind.DEPLOYMENT) {
      folder = into.orElseThrow().folder();
    } else if (kind != Kind.FILE
        && into.filter(solution -> solution.folder().equals(folder)).isPresent()) {
      folder = folder.resolve(Names.id(value("name")));
    } else if (kind == Kind.FILE && !value("package").isEmpty()) {
      Names.notAPackage(value("package"))
          .ifPresent(
              why -> {
                throw new DiagnosticException(
                    Location.of(folder),
                    "this folder stands for the package '" + value("package") + "', but " + why);
              });
    }
  }

  private void addDefinitions() {
    if (isMaven()) {
      Poms.of(blueprint.assemblies, value("name"), value("graftHome")).forEach(files::putIfAbsent);
    }
    if (into.isEmpty()
        && (!blueprint.deployments.isEmpty() || (!blueprint.assemblies.isEmpty() && !isMaven()))) {
      files.putIfAbsent(
          Solution.FILE_NAME,
          NewSolution.definition(blueprint, value("name"), files.containsKey("pom.xml")));
    }
  }

  private void checkFree(String name) {
    Path file = folder.resolve(name);
    Path existing = file;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (existing.equals(file) || !Files.isDirectory(existing)) {
      throw new DiagnosticException(
          Location.of(existing),
          "this exists already, and nothing is overwritten; choose another name or folder");
    }
    try {
      if (existing.startsWith(folder) && !existing.toRealPath().startsWith(folder.toRealPath())) {
        throw new DiagnosticException(
            Location.of(existing), "this is a link that leads outside the target");
      }
    } catch (IOException e) {
      throw DiagnosticException.of(existing, "read", e);
    }
  }

  private void checkNames(Solution solution) {
    Set<String> taken = new HashSet<>();
    solution.assemblies().forEach(assembly -> taken.add("an assembly " + assembly.name()));
    solution.deployments().forEach(deployment -> taken.add("a deployment " + deployment.name()));
    Stream.concat(
            blueprint.assemblies.stream().map(assembly -> "an assembly " + assembly.name()),
            blueprint.deployments.stream().map(deployment -> "a deployment " + deployment.name()))
        .filter(taken::contains)
        .findFirst()
        .ifPresent(
            part -> {
              throw new DiagnosticException(
                  null, "the solution has " + part + " already; choose another name");
            });
  }

  @Override
  public Map<String, String> values() {
    return Map.copyOf(values);
  }

  @Override
  public Optional<Diagnostic> problem() {
    return Optional.ofNullable(failure).map(DiagnosticException::diagnostic);
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public List<Path> files() {
    return files.keySet().stream().map(folder::resolve).toList();
  }

  @Override
  public List<String> parts() {
    return Stream.concat(
            blueprint.assemblies.stream().map(assembly -> "Assembly " + assembly.name()),
            blueprint.deployments.stream()
                .map(
                    deployment ->
                        "Deployment "
                            + deployment.name()
                            + ": "
                            + deployment.locations().values().stream()
                                .flatMap(List::stream)
                                .map(Blueprint.Entry::value)
                                .collect(Collectors.joining(", "))))
        .toList();
  }

  @Override
  public List<Path> toOpen() {
    return blueprint.toOpen.stream().filter(files::containsKey).map(folder::resolve).toList();
  }

  @Override
  public void create(Progress progress) {
    if (failure != null) {
      throw failure;
    }
    String title = "New " + template.name();
    if (into.isPresent() && (template.kind() != Kind.FILE || !blueprint.references.isEmpty())) {
      editor.edit(
          into.get().folder(),
          title,
          new Addition(
                  blueprint,
                  files,
                  folder,
                  isMaven(),
                  template.kind() == Kind.FILE ? value("assembly") : "")
              ::applyTo,
          progress);
      blueprint.executable.forEach(
          name -> folder.resolve(name).toFile().setExecutable(true, false));
      return;
    }
    NewSolution.write(folder, files, blueprint.executable, progress);
    boolean needsLibraries =
        blueprint.assemblies.stream()
            .flatMap(assembly -> assembly.references().stream())
            .anyMatch(
                reference ->
                    !reference.kind().equals(Item.ASSEMBLY)
                        && NewSolution.isNeededToRun(reference));
    if (needsLibraries && !blueprint.deployments.isEmpty()) {
      try {
        editor.edit(
            folder,
            title,
            edits -> blueprint.deployments.forEach(deployment -> edits.complete(deployment.name())),
            progress);
      } catch (DiagnosticException | CancellationException e) {
        // The solution is whole without them, and its explorer offers to add what is lacking.
      }
    }
  }
}
