package dev.graft.solution.cli;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft build}. */
final class BuildCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path folder = Path.of("");

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--rebuild", description = "Compile even what is up to date.")
  private boolean rebuild;

  @Option(
      names = "--refresh",
      description = "Read the projects anew, and look for newer snapshots.")
  private boolean refresh;

  private final Invocation invocation;
  private final Solutions solutions;
  private final Builder builder;
  private final Trust trust;

  BuildCommand(Invocation invocation, Solutions solutions, Builder builder, Trust trust) {
    this.invocation = invocation;
    this.solutions = solutions;
    this.builder = builder;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(invocation);
    Report report = terminal.build(true, () -> build(terminal));
    if (json) {
      invocation.out().println(Json.write(report.toJson()));
    } else {
      report.steps().forEach(step -> invocation.out().println(step.summary()));
      invocation.out().println(report.summary());
    }
    return report.outcome() == Report.Outcome.DONE ? 0 : 1;
  }

  private Report build(Terminal terminal) {
    try {
      Solution solution = terminal.open(solutions, folder, refresh);
      trust.consent(solution.folder());
      return rebuild
          ? builder.rebuild(solution, solution.targets(), terminal)
          : builder.build(solution, solution.targets(), terminal);
    } catch (DiagnosticException e) {
      if (!json) {
        throw e;
      }
      return new Report(
          "Build", Report.Outcome.FAILED, "", Duration.ZERO, List.of(e.diagnostic()), List.of());
    }
  }
}
