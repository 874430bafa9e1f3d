package dev.graft.testing.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.TerminalPrograms;
import dev.graft.solution.api.Trust;
import dev.graft.testing.run.Results;
import dev.graft.testing.run.Selection;
import dev.graft.testing.run.TestNode;
import dev.graft.testing.run.TestRunner;
import dev.graft.testing.run.Traces;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft test}. */
final class TestCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path given = Path.of("");

  @Option(
      names = "--filter",
      paramLabel = "GLOB",
      description =
          "Only the classes whose simple names match, such as 'Cart*Test' or 'CartTest#adds*'.")
  private String filter = "";

  @Option(names = "--assembly", paramLabel = "NAME", description = "Only this assembly's tests.")
  private String assembly = "";

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  private final Invocation invocation;
  private final TestRunner runner;
  private final Trust trust;
  private final Set<TestNode> told = new HashSet<>();
  private final Set<TestNode> listed = new HashSet<>();

  TestCommand(Invocation invocation, TestRunner runner, Trust trust) {
    this.invocation = invocation;
    this.runner = runner;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Path folder = TerminalPrograms.folder(given);
    trust.consent(folder);
    Solution solution = runner.load(folder, Progress.NONE);
    String only = assembly.isEmpty() ? "" : solution.assembly(assembly).name();
    Selection selection =
        filter.isEmpty() ? new Selection.All(only) : new Selection.Matching(only, filter);
    Report build = build(solution, selection);
    if (build.outcome() != Report.Outcome.DONE) {
      invocation.out().println(json ? Json.write(build.toJson()) : build.summary());
      return 1;
    }
    Traces traces =
        new Traces(runner.load(folder, Progress.NONE)); // the build may have added source folders
    Results results = new Results(node -> tell(node, traces));
    runner.run(traces.solution(), selection, RunMode.PLAIN, Progress.NONE, results::accept);
    results.end();
    boolean unmatched = results.ended() == 0 && !filter.isEmpty();
    if (unmatched) {
      invocation
          .err()
          .println(Diagnostic.error(Location.of(folder), "no test matches '" + filter + "'"));
    }
    boolean failed = unmatched || results.failed() > 0;
    Report report =
        new Report(
            "Tests",
            failed ? Report.Outcome.FAILED : Report.Outcome.DONE,
            results.summary(),
            Duration.ofNanos(System.nanoTime() - start),
            List.of(),
            results.assemblies().stream().map(node -> report(node, traces)).toList());
    invocation.out().println(json ? Json.write(report.toJson()) : results.summary());
    return failed ? 1 : 0;
  }

  /** What annotation processors print is no result. */
  private Report build(Solution solution, Selection selection) {
    PrintStream out = System.out;
    System.setOut(invocation.err());
    try {
      Report report = runner.build(solution, selection, Progress.NONE);
      report.allDiagnostics().stream()
          .filter(problem -> problem.severity() == Severity.ERROR)
          .forEach(invocation.err()::println);
      return report;
    } finally {
      System.setOut(out);
    }
  }

  /** Failures as they happen, and each class as it ends. */
  private void tell(TestNode node, Traces traces) {
    if (node.failedItself() && told.add(node)) {
      invocation.err().println(failure(node, traces));
      node.trace()
          .lines()
          .dropWhile(line -> !line.startsWith("\tat "))
          .forEach(invocation.err()::println);
      if (!invocation.verbose()) {
        node.output().lines().forEach(line -> invocation.err().println("\t| " + line));
      }
    }
    if (node.parent().filter(parent -> parent.parent().isEmpty()).isPresent()
        && node.hasEnded()
        && !json
        && listed.add(node)) {
      if (invocation.verbose()) {
        node.all().forEach(each -> invocation.err().print(each.output()));
      }
      invocation.out().println(report(node, traces).summary());
    }
  }

  private static Diagnostic failure(TestNode node, Traces traces) {
    return Diagnostic.error(
        traces.placeOf(node).or(() -> traces.sourceOf(node).map(Location::of)).orElse(null),
        node.fullName() + ": " + node.message().strip());
  }

  private static Report report(TestNode node, Traces traces) {
    Report.Outcome outcome =
        switch (node.state()) {
          case PASSED -> Report.Outcome.DONE;
          case FAILED -> Report.Outcome.FAILED;
          case SKIPPED, WAITING, RUNNING -> Report.Outcome.SKIPPED;
        };
    long tests = node.all().filter(TestNode::isTest).count();
    return new Report(
        node.name(),
        outcome,
        node.isTest() ? "" : tests + (tests == 1 ? " test" : " tests"),
        node.elapsed(),
        node.failedItself() ? List.of(failure(node, traces)) : List.of(),
        node.children().stream().map(child -> report(child, traces)).toList());
  }
}
