package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One build: takes the targets in the order of their references, and keeps the report. */
final class Build {
  private final Solution solution;
  private final Layout layout;
  private final boolean force;
  private final Progress progress;
  private final long start = System.nanoTime();
  private final Map<Target, TargetState> built = new HashMap<>();
  private final List<Report> steps = new ArrayList<>();
  private final List<Diagnostic> problems;
  private final Set<Diagnostic> told;

  Build(Solution solution, Layout layout, boolean force, Progress progress) {
    this.solution = solution;
    this.layout = layout;
    this.force = force;
    this.progress = progress;
    problems = new ArrayList<>(solution.problems());
    told = new HashSet<>(problems);
  }

  void run(List<Target> targets) {
    Set<Target> order = new LinkedHashSet<>();
    for (Target target : targets) {
      plan(target, new ArrayList<>(), order);
    }
    // What is only needed at run time may well depend on the target, so it comes afterwards.
    for (Target target : targets) {
      for (Target needed : targetsIn(solution.sourceSet(target).runtimePath())) {
        plan(needed, new ArrayList<>(), order);
      }
    }
    int done = 0;
    for (Target target : order) {
      progress.checkCancelled();
      build(target, (double) done++ / order.size());
    }
  }

  void fail(Diagnostic problem) {
    problems.add(problem);
  }

  Report report(boolean cancelled) {
    List<Diagnostic> all = new ArrayList<>(problems);
    steps.forEach(step -> all.addAll(step.diagnostics()));
    long errors = all.stream().filter(Build::isError).count();
    long warnings = all.stream().filter(problem -> problem.severity() == Severity.WARNING).count();
    List<String> counts = new ArrayList<>();
    if (errors > 0) {
      counts.add(count(errors, "error"));
    }
    if (warnings > 0) {
      counts.add(count(warnings, "warning"));
    }
    Report.Outcome outcome = errors > 0 ? Report.Outcome.FAILED : Report.Outcome.DONE;
    return new Report(
        (force ? "Rebuild " : "Build ") + solution.name(),
        cancelled ? Report.Outcome.CANCELLED : outcome,
        String.join(", ", counts),
        since(start),
        problems,
        steps);
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Severity.ERROR;
  }

  private void plan(Target target, List<Target> trail, Set<Target> order) {
    if (order.contains(target)) {
      return;
    }
    int first = trail.indexOf(target);
    trail.add(target);
    if (first >= 0) {
      String cycle =
          trail.stream().skip(first).map(Target::toString).collect(Collectors.joining(" -> "));
      Path definition = solution.assembly(target.assembly()).definition();
      fail(Diagnostic.error(Location.of(definition), "the references form a cycle: " + cycle));
    } else {
      for (Target needed : needs(target)) {
        plan(needed, trail, order);
      }
      order.add(target);
    }
    trail.remove(trail.size() - 1);
  }

  private List<Target> needs(Target target) {
    SourceSet set = solution.sourceSet(target);
    List<Target> needs = targetsIn(set.compilePath());
    needs.addAll(targetsIn(set.compiler().processorPath()));
    return needs;
  }

  private static List<Target> targetsIn(List<Reference> path) {
    List<Target> targets = new ArrayList<>();
    for (Reference reference : path) {
      if (reference instanceof Reference.Built other) {
        targets.add(other.target());
      }
    }
    return targets;
  }

  private void build(Target target, double fraction) {
    long started = System.nanoTime();
    Assembly assembly = solution.assembly(target.assembly());
    List<Diagnostic> found = new ArrayList<>(assembly.problems());
    found.addAll(solution.sourceSet(target).missing());
    boolean broken = found.stream().anyMatch(Build::isError);
    // A broken parent or a missing library spoils many targets, and is told once.
    found.removeIf(problem -> !told.add(problem));
    Optional<Target> lacking =
        needs(target).stream().filter(needed -> !built.containsKey(needed)).findFirst();

    Report.Outcome outcome = Report.Outcome.FAILED;
    String detail = "";
    if (lacking.isPresent()) {
      outcome = Report.Outcome.SKIPPED;
      detail = "needs " + lacking.get();
    } else if (!broken) {
      try {
        TargetBuild.Result result =
            new TargetBuild(solution, target, layout, built).run(force, progress, fraction);
        found.addAll(result.diagnostics());
        detail = result.detail();
        if (result.state() != null) {
          built.put(target, result.state());
          outcome = Report.Outcome.DONE;
        }
      } catch (IOException e) {
        Path file =
            e instanceof FileSystemException failure && failure.getFile() != null
                ? Path.of(failure.getFile())
                : assembly.definition();
        found.add(DiagnosticException.of(file, "build " + target, e).diagnostic());
      } catch (DiagnosticException e) {
        found.add(e.diagnostic());
      }
    }
    boolean empty = outcome == Report.Outcome.DONE && detail.isEmpty() && found.isEmpty();
    if (!empty) {
      steps.add(new Report(target.toString(), outcome, detail, since(started), found, List.of()));
    }
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }
}
