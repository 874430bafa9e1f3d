package dev.graft.deployui;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs work on a deployment as a task, with its report in Output and its faults in Problems. */
final class DeployTasks implements AutoCloseable {
  private static final String NAME = "Deploy";

  /** What is done with a deployment, as it is defined once all editors are saved. */
  interface Work {
    Report run(Solution solution, Deployment deployment, Progress progress);
  }

  private final Workbench workbench;
  private final Solutions solutions;
  private final Tasks tasks;
  private final Output output;
  private final Problems problems;
  private final Trust trust;
  private final Subscription following;

  DeployTasks(
      Workbench workbench,
      Solutions solutions,
      Tasks tasks,
      Output output,
      Problems problems,
      Trust trust,
      OpenFolder folder) {
    this.trust = trust;
    this.workbench = workbench;
    this.solutions = solutions;
    this.tasks = tasks;
    this.output = output;
    this.problems = problems;
    following = folder.onChange(this::forget);
  }

  void start(String title, Solution shown, Deployment deployment, Work work) {
    if (!workbench.saveAll()) {
      return;
    }
    Output.Channel channel = output.channel(NAME);
    channel.clear();
    channel.show();
    Runnable failed = trust.attempt(shown.folder(), () -> start(title, shown, deployment, work));
    tasks.run(
        title,
        progress -> {
          Solution solution = solutions.load(shown.folder(), progress).orElse(shown);
          return work.run(solution, solution.deployment(deployment.name()), progress);
        },
        report -> {
          channel.print(report);
          forget();
          // The solution and the last build may have reported some of these already.
          Set<Diagnostic> known = new HashSet<>(problems.all());
          problems.set(NAME, report.allDiagnostics().stream().filter(known::add).toList());
          if (report.outcome() == Report.Outcome.FAILED) {
            failed.run();
          }
        });
  }

  private void forget() {
    problems.set(NAME, List.of());
  }

  @Override
  public void close() {
    following.close();
    forget();
  }
}
