package dev.graft.deployui;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.deploy.api.Deployments;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import java.util.List;
import java.util.Optional;

/** Deploy, Preview, Check and Package. Each is named by its codon's id. */
record DeployCommand(
    Codon codon,
    CurrentSolution current,
    Optional<Deployment> selected,
    DeployTasks tasks,
    Deployer deployer,
    Deployments deployments,
    AddinTree tree,
    Dialogs dialogs,
    Settings settings,
    Notifications notifications)
    implements Runnable {
  @Override
  public void run() {
    current
        .solution()
        .ifPresent(
            solution ->
                selected
                    .or(() -> choose(solution))
                    .ifPresent(deployment -> run(solution, deployment)));
  }

  private Optional<Deployment> choose(Solution solution) {
    List<Deployment> all = solution.deployments();
    if (all.isEmpty()) {
      notifications.show(
          Severity.INFO,
          "No deployment yet",
          "Add one in the Deployment view of the Solution pad.");
    }
    return all.size() > 1
        ? dialogs.pick("Choose a Deployment", all, Deployment::name)
        : all.stream().findFirst();
  }

  private void run(Solution shown, Deployment chosen) {
    TargetForm form = new TargetForm(dialogs, settings, shown, chosen);
    switch (codon.id()) {
      case "Deploy" ->
          form.ask("Deploy", List.of())
              .ifPresent(
                  target ->
                      tasks.start(
                          "Deploying",
                          shown,
                          chosen,
                          (solution, deployment, progress) ->
                              deployer
                                  .deploy(
                                      solution, deployment, Optional.of(target.folder()), progress)
                                  .report()));
      case "PreviewDeployment" ->
          form.ask("Preview", List.of())
              .ifPresent(
                  target ->
                      tasks.start(
                          "Previewing",
                          shown,
                          chosen,
                          (solution, deployment, progress) ->
                              deployments.preview(
                                  solution, deployment, Optional.of(target.folder()), progress)));
      case "Package" ->
          form.ask("Package", tree.codons("/Graft/Deploy/Packagers"))
              .ifPresent(
                  target ->
                      tasks.start(
                          "Packaging",
                          shown,
                          chosen,
                          (solution, deployment, progress) ->
                              deployments.pack(
                                  solution,
                                  deployment,
                                  target.packager(),
                                  target.folder(),
                                  progress)));
      default -> tasks.start("Checking", shown, chosen, deployments::check);
    }
  }
}
