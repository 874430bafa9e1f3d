package dev.graft.deploy;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.deploy.files.AssemblyJars;
import dev.graft.deploy.files.Planned;
import dev.graft.deploy.files.Planner;
import dev.graft.deploy.link.Linker;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The steps that deploying, previewing, checking and packaging share, and their report. */
final class Job {
  private final Solution solution;
  private final Deployment deployment;
  private final Progress progress;
  private final AssemblyJars jars;
  private final List<Report> steps = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Map<Deployment, List<Planned>> plans = new LinkedHashMap<>();
  private final long begin = System.nanoTime();

  Job(Solution solution, Deployment deployment, Builder builder, Path cache, Progress progress) {
    this.solution = solution;
    this.deployment = deployment;
    this.progress = progress;
    jars = new AssemblyJars(solution, builder, cache);
  }

  /** False when the definition or the sources have errors. */
  boolean build() {
    Collection<Deployment> all = Planner.withNested(solution, deployment);
    all.forEach(held -> problems.addAll(held.allProblems()));
    List<Target> targets =
        all.stream()
            .flatMap(held -> held.items().stream())
            .flatMap(item -> item.reference().stream())
            .filter(Reference.Built.class::isInstance)
            .map(built -> new Target(((Reference.Built) built).target().assembly(), Scope.MAIN))
            .distinct()
            .toList();
    if (outcome() == Report.Outcome.DONE && !targets.isEmpty()) {
      steps.add(jars.builder().build(solution, targets, progress));
    }
    return outcome() == Report.Outcome.DONE;
  }

  /** Works out the files. False when names clash, in which case nothing may be copied. */
  boolean plan(AddinTree tree, Path scratch, Path appDir) throws IOException {
    Planner planner = new Planner(jars, tree, scratch, appDir, progress);
    for (Deployment held : Planner.withNested(solution, deployment)) {
      plans.put(held, planner.plan(held));
    }
    problems.addAll(planner.problems());
    return planner.problems().isEmpty();
  }

  List<Planned> files() {
    return plans.getOrDefault(deployment, List.of());
  }

  /** Links the deployment and those inside it, each of which is a program of its own. */
  void link(Severity severity) throws IOException {
    for (Map.Entry<Deployment, List<Planned>> plan : plans.entrySet()) {
      steps.add(Linker.link(jars, plan.getKey(), plan.getValue(), severity, progress));
    }
  }

  void add(Report step) {
    steps.add(step);
  }

  void fail(Diagnostic problem) {
    problems.add(problem);
  }

  private Report.Outcome outcome() {
    if (progress.isCancelled()) {
      return Report.Outcome.CANCELLED;
    }
    boolean failed =
        problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)
            || steps.stream()
                .anyMatch(
                    step ->
                        step.outcome() == Report.Outcome.FAILED
                            || step.outcome() == Report.Outcome.CANCELLED);
    return failed ? Report.Outcome.FAILED : Report.Outcome.DONE;
  }

  Report report(String verb) {
    return new Report(
        verb + " " + deployment.name(),
        outcome(),
        "",
        Duration.ofNanos(System.nanoTime() - begin),
        problems,
        steps);
  }
}
