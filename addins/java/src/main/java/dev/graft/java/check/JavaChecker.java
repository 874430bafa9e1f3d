package dev.graft.java.check;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Batches;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Change;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The compiler's errors and warnings, for one text or for a whole folder. */
public record JavaChecker(Analyses analyses) implements Checker {
  @Override
  public List<Problem> check(Request request) {
    Unit unit = analyses.projects().around(request).unitOf(request.document().file());
    String text = request.document().text();
    if (unit.origin() == Unit.Origin.LIBRARY) {
      return List.of();
    } else if (unit.level().isTooNew()) {
      return List.of(Problems.aboutFile(text, Severity.WARNING, unit.level().whyTooNew()));
    }
    try {
      return analyses.ask(request, Problems::of);
    } catch (DiagnosticException e) {
      // Half-written code can make the compiler throw, and then its syntax is all there is to tell.
      List<Problem> syntax =
          text.length() > Analyses.MAX_LENGTH ? List.of() : syntaxErrors(request.document());
      return syntax.isEmpty()
          ? List.of(Problems.aboutFile(text, Severity.WARNING, e.diagnostic().message()))
          : syntax;
    }
  }

  private static List<Problem> syntaxErrors(Document document) {
    try {
      return Problems.syntaxErrors(document);
    } catch (DiagnosticException e) {
      return List.of();
    }
  }

  @Override
  public List<Change> fixes(Request request, int offset) {
    return analyses.ask(
        request,
        source ->
            source.unit().origin() == Unit.Origin.LIBRARY || source.unit().level().isTooNew()
                ? List.of()
                : new Fixes(source).at(offset));
  }

  @Override
  public int checkAll(Workspace workspace, Progress progress, Consumer<Diagnostic> found) {
    Project project = analyses.projects().exact(workspace, progress).orElse(null);
    if (project == null) {
      return 0;
    }
    Set<String> said = new HashSet<>();
    Set<Path> left = new LinkedHashSet<>();
    for (Unit unit : project.units()) {
      List<Path> files =
          project.files(unit).stream()
              .map(Summary::file)
              .filter(file -> project.builds(unit, file))
              .toList();
      if (!unit.level().isTooNew()) {
        left.addAll(files);
      } else if (!files.isEmpty() && said.add(unit.level().whyTooNew())) {
        found.accept(Diagnostic.error(Location.of(unit.definition()), unit.level().whyTooNew()));
      }
    }
    int count = left.size();
    for (int batch = Integer.MAX_VALUE; !left.isEmpty(); ) {
      List<Path> files = left.stream().limit(batch).toList();
      try {
        analyses.working(
            () ->
                check(
                    project,
                    files,
                    progress,
                    source -> {
                      left.remove(source.file());
                      for (Problem problem : Problems.of(source)) {
                        if (!source.compilation().processorFailures().contains(problem.message())
                            || said.add(problem.message())) {
                          found.accept(
                              new Diagnostic(
                                  problem.severity(),
                                  source.locate(problem.span().start()),
                                  problem.message()));
                        }
                      }
                    }));
      } catch (DiagnosticException e) {
        Location place = e.diagnostic().location();
        if ((place != null && left.remove(place.file()))
            || (files.size() == 1 && left.remove(files.get(0)))) {
          found.accept(e.diagnostic());
        } else {
          batch = Math.max(1, files.size() / 2); // until the file at fault stands alone
        }
      }
    }
    return count;
  }

  private static boolean check(
      Project project, List<Path> files, Progress progress, Consumer<Source> each) {
    Batches.analyse(
        project,
        files,
        document -> Skeleton.of(document.text()).keeping(body -> true),
        Compilation.Depth.FLOW,
        progress,
        each);
    return true;
  }
}
