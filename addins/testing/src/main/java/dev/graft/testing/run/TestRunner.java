package dev.graft.testing.run;

import dev.graft.core.api.Addin;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.TestSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Builds tests and runs them, an assembly at a time. The window and {@code graft test} share it.
 */
public record TestRunner(Solutions solutions, Builder builder, Launcher launcher, Addin addin) {
  private static final String MAIN = "dev.graft.testing.runner.TestMain";

  /** Throws {@link DiagnosticException} if the folder has none. */
  public Solution load(Path folder, Progress progress) {
    return solutions
        .load(folder, progress)
        .orElseThrow(
            () ->
                new DiagnosticException(
                    Location.of(folder),
                    "this folder is not a solution: it has no "
                        + String.join(" or ", solutions.definitionNames())));
  }

  /** Builds what the selected tests need. */
  public Report build(Solution solution, Selection selection, Progress progress) {
    return builder.build(
        solution,
        choosers(solution, selection)
            .map(chooser -> new Target(chooser.assembly().name(), Scope.TEST))
            .toList(),
        progress);
  }

  /** Runs built tests. {@code events} is called on other threads, but never on two at once. */
  public void run(
      Solution solution,
      Selection selection,
      RunMode mode,
      Progress progress,
      Consumer<Event> events) {
    for (Chooser chooser : choosers(solution, selection).toList()) {
      String name = chooser.assembly().name();
      Target target = new Target(name, Scope.TEST);
      try {
        List<List<String>> requests = chooser.requests(builder.output(solution, target));
        for (List<String> request : requests) {
          progress.checkCancelled();
          ProcessBuilder command = command(solution, chooser.assembly(), progress);
          progress.update(name, -1); // after what resolving the libraries has said
          new Fork(name, events).run(mode, solution, command, request, progress);
        }
      } catch (DiagnosticException e) {
        Location place = e.diagnostic().location();
        events.accept(
            Event.of(
                name,
                "failed",
                "",
                (place == null ? "" : place + ": ") + e.diagnostic().message()));
      }
    }
  }

  private static Stream<Chooser> choosers(Solution solution, Selection selection) {
    return solution.assemblies().stream()
        .map(assembly -> new Chooser(assembly, selection))
        .filter(Chooser::concerns);
  }

  private ProcessBuilder command(Solution solution, Assembly assembly, Progress progress) {
    JUnitLibraries junit = new JUnitLibraries(assembly.test().runtimePath());
    List<String> missing =
        junit
            .missing()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        Location.of(assembly.definition()),
                        "no JUnit is among its test references, and only JUnit's tests can be run"));
    TestSettings settings = TestSettings.of(assembly);
    List<Reference> path =
        new ArrayList<>(
            junit.with(
                missing.isEmpty()
                    ? List.of()
                    : solutions.libraries(solution.folder(), missing, progress)));
    settings
        .classPath()
        .forEach(entry -> path.add(new Reference.Library(entry, assembly.folder().resolve(entry))));
    path.add(
        new Reference.Library(
            "the test runner", addin.folder().resolve("lib").resolve("graft-test-runner.jar")));
    RunSettings run = settings.run();
    Path folder = solution.folder().resolve(run.workingFolder());
    try {
      Files.createDirectories(folder); // as Surefire does, since it is often below target/
    } catch (IOException e) {
      throw DiagnosticException.of(folder, "create the tests' working folder", e);
    }
    return launcher.command(
        withRuntimePath(solution, assembly, path),
        new MainClass(MAIN, new Target(assembly.name(), Scope.TEST), assembly.definition()),
        run);
  }

  private static Solution withRuntimePath(Solution solution, Assembly old, List<Reference> path) {
    SourceSet tests = old.test();
    Assembly changed =
        new Assembly(
            old.name(),
            old.folder(),
            old.definition(),
            old.main(),
            new SourceSet(
                tests.sources(), tests.resources(), tests.compilePath(), path, tests.compiler()),
            old.problems());
    return new Solution(
        solution.name(),
        solution.folder(),
        solution.assemblies().stream()
            .map(each -> each.name().equals(old.name()) ? changed : each)
            .toList(),
        solution.definitions(),
        solution.problems());
  }
}
