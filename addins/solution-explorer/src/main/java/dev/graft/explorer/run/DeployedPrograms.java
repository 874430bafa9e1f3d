package dev.graft.explorer.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.util.Lookup;

/** Deploys a deployment, so that it can be run from its files. */
record DeployedPrograms(Builds builds, Launcher launcher, Lookup services) {
  /** Takes the Output pad only when it fails, and goes on if it succeeds. */
  void deployThen(String name, Consumer<Program> then) {
    builds.runThen(
        "Deploying " + name, (solution, progress) -> deploy(solution, name, progress), then);
  }

  private Builds.Made<Program> deploy(Solution solution, String name, Progress progress) {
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
    Deployer.Deployed deployed = deployer.deploy(solution, deployment, Optional.empty(), progress);
    List<Target> sources =
        deployment.assemblies().stream().map(assembly -> new Target(assembly, Scope.MAIN)).toList();
    return new Builds.Made<>(
        deployed.report(),
        new Program(
            solution,
            Program.idOf(deployment),
            name,
            sources,
            deployment.run(),
            settings -> launcher.command(solution, deployment, deployed, settings)));
  }
}
