package dev.graft.language.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.TerminalPrograms;
import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft check}. */
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path given = Path.of("");

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  private final Invocation invocation;
  private final Languages languages;
  private final Solutions solutions;
  private final Trust trust;

  CheckCommand(Invocation invocation, Languages languages, Solutions solutions, Trust trust) {
    this.invocation = invocation;
    this.languages = languages;
    this.solutions = solutions;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Path folder = TerminalPrograms.folder(given);
    trust.consent(folder);
    Set<Diagnostic> found = Collections.synchronizedSet(new LinkedHashSet<>());
    Consumer<Diagnostic> tell =
        problem -> {
          if (found.add(problem)) {
            invocation.err().println(problem);
          }
        };
    Optional<Solution> solution = solutions.load(folder, Progress.NONE);
    solution.map(Solution::allProblems).orElse(List.of()).forEach(tell);
    int files = 0;
    for (Languages.Provider<Checker> provider : languages.all(Checker.class)) {
      try {
        files +=
            provider.ask(checker -> checker.checkAll(Workspace.of(folder), Progress.NONE, tell));
      } catch (DiagnosticException e) {
        tell.accept(e.diagnostic());
      }
    }
    if (files == 0 && solution.isEmpty() && found.isEmpty()) {
      tell.accept(
          Diagnostic.error(
              Location.of(folder),
              "nothing to check: it has no " + String.join(" or ", solutions.definitionNames())));
    }
    long errors = found.stream().filter(each -> each.severity() == Severity.ERROR).count();
    long warnings = found.stream().filter(each -> each.severity() == Severity.WARNING).count();
    String detail =
        count(files, "file")
            + " checked: "
            + count(errors, "error")
            + ", "
            + count(warnings, "warning");
    Report report =
        new Report(
            "Check",
            errors == 0 ? Report.Outcome.DONE : Report.Outcome.FAILED,
            detail,
            Duration.ofNanos(System.nanoTime() - start),
            List.copyOf(found),
            List.of());
    invocation.out().println(json ? Json.write(report.toJson()) : detail);
    return errors == 0 ? 0 : 1;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
