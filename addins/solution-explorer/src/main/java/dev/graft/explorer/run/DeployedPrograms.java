package dev.graft.explorer.run;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Deploys a deployment as a task, so that it can be run from its files. */
final class DeployedPrograms {
  private record Result(Report report, Optional<Program> program, List<Diagnostic> known) {}

  /** The channel and the source of problems that builds use, since this is one too. */
  private static final String BUILD = "Build";

  private final OpenFolder folder;
  private final Solutions solutions;
  private final Lookup services;
  private final Launcher launcher;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Output output;
  private final Problems problems;
  private Tasks.@Nullable Task task;
  private int generation;

  DeployedPrograms(
      OpenFolder folder,
      Solutions solutions,
      Lookup services,
      Launcher launcher,
      Workbench workbench,
      Tasks tasks,
      Output output,
      Problems problems) {
    this.folder = folder;
    this.solutions = solutions;
    this.services = services;
    this.launcher = launcher;
    this.workbench = workbench;
    this.tasks = tasks;
    this.output = output;
    this.problems = problems;
  }

  /** Takes the Output pad only when it fails, and goes on if it succeeds. */
  void deployThen(String deployment, Consumer<Program> then) {
    Optional<Path> home = folder.path();
    if (home.isEmpty() || !workbench.saveAll()) {
      return;
    }
    if (task != null) {
      task.cancel();
    }
    int mine = ++generation;
    task =
        tasks.run(
            "Deploying " + deployment,
            progress -> deploy(home.get(), deployment, progress),
            result -> {
              if (mine == generation && home.equals(folder.path())) {
                Output.Channel channel = output.channel(BUILD);
                channel.clear();
                channel.print(result.report());
                problems.set(
                    BUILD,
                    result.report().allDiagnostics().stream()
                        .filter(problem -> !result.known().contains(problem))
                        .toList());
                result.program().ifPresentOrElse(then, channel::show);
              }
            });
  }

  private Result deploy(Path home, String name, Progress progress) {
    try {
      // Loaded again, because the solution file may have been saved a moment ago.
      Solution solution =
          solutions
              .load(home, progress)
              .orElseThrow(
                  () ->
                      new DiagnosticException(Location.of(home), "this folder is not a solution"));
      Deployment deployment = solution.deployment(name);
      // Asked for each time, since its addin can come and go.
      Deployer deployer = services.lookup(Deployer.class);
      if (deployer == null) {
        throw new DiagnosticException(
            deployment.declared(), "no running addin deploys; use Run Main Class");
      } else if (deployment.main().isEmpty()) {
        throw new DiagnosticException(
            deployment.declared(), name + " has no main class; give it one in Properties");
      }
      Deployer.Deployed deployed =
          deployer.deploy(solution, deployment, Optional.empty(), progress);
      List<Target> sources =
          deployment.assemblies().stream()
              .map(assembly -> new Target(assembly, Scope.MAIN))
              .toList();
      Program program =
          new Program(
              solution,
              Program.idOf(deployment),
              name,
              sources,
              deployment.run(),
              settings -> launcher.command(solution, deployment, deployed, settings));
      return new Result(
          deployed.report(),
          Optional.of(program).filter(ready -> deployed.report().outcome() == Report.Outcome.DONE),
          solution.allProblems());
    } catch (DiagnosticException e) {
      return new Result(
          new Report(
              "Deploy " + name,
              Report.Outcome.FAILED,
              "",
              Duration.ZERO,
              List.of(e.diagnostic()),
              List.of()),
          Optional.empty(),
          List.of());
    }
  }
}
