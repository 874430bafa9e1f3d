package dev.graft.git.commands;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.git.OpenRepo;
import dev.graft.git.Operations;
import dev.graft.git.repo.Branches;
import dev.graft.git.repo.Commit;
import dev.graft.git.repo.Standing;
import dev.graft.git.view.History;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.util.Optional;
import java.util.function.BiFunction;

/** The class of the commands on the repository as a whole, told apart by their ids. */
record RepoCommand(
    Codon codon,
    OpenRepo open,
    Operations operations,
    History history,
    Workbench workbench,
    Dialogs dialogs,
    Notifications notifications,
    Optional<Commit> selected)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.id()) {
      case "Commit" -> {
        open.refresh();
        workbench.showPad("Git", true);
      }
      case "History" -> history.show("");
      case "Refresh" -> open.refresh();
      case "Fetch" ->
          operations.report(
              "Fetch", (repo, progress) -> operations.remotes(repo, progress).fetch());
      case "Pull" -> {
        operations.dismissRefusal("Push"); // It has asked for this.
        operations.report(
            "Pull",
            (repo, progress) -> operations.remotes(repo, progress).pull(operations.branches(repo)));
      }
      case "Push" ->
          operations.report("Push", (repo, progress) -> operations.remotes(repo, progress).push());
      case "SwitchBranch" -> pick("Switch Branch", true, Branches::switchTo);
      case "MergeBranch" -> pick("Merge Branch", true, Branches::merge);
      case "DeleteBranch" -> pick("Delete Branch", false, Branches::delete);
      case "NewBranch" -> create("HEAD");
      case "BranchHere" -> selected.ifPresent(commit -> create(commit.id()));
      case "RevertCommit" ->
          selected.ifPresent(
              commit ->
                  operations.report(
                      "Revert Commit",
                      (repo, progress) -> operations.branches(repo).revert(commit)));
      case "CopyId" -> selected.ifPresent(commit -> Widgets.copy(commit.id()));
      case "Abort" -> {
        String underWay = open.standing().map(Standing::underWay).orElse("");
        if (dialogs.ask(
                "Abort",
                "Give up the "
                    + underWay
                    + "?\nIts files go back to how they were. Graft keeps copies.",
                "Abort",
                "Cancel")
            == 0) {
          operations.report(
              "Abort",
              (repo, progress) -> operations.branches(repo).abort(operations.placeForCopies()));
        }
      }
      default ->
          throw new DiagnosticException(codon.location(), "Git has no command " + codon.id());
    }
  }

  private void create(String start) {
    dialogs
        .prompt(
            "New Branch",
            "Name",
            "",
            name ->
                Optional.of("Git allows no such name.")
                    .filter(problem -> !Branches.isValidName(name.strip())))
        .ifPresent(
            name ->
                operations.report(
                    "New Branch",
                    (repo, progress) -> operations.branches(repo).create(name.strip(), start)));
  }

  private void pick(String title, boolean remote, BiFunction<Branches, String, String> action) {

    operations.run(
        title,
        (repo, progress) -> new Branches(repo, Optional.empty()).others(remote),
        branches -> {
          if (branches.isEmpty()) {
            notifications.status("There is no other branch");
          } else {
            dialogs
                .pick(title, branches, Branches::shortName)
                .ifPresent(
                    branch ->
                        operations.report(
                            title,
                            (repo, progress) -> action.apply(operations.branches(repo), branch)));
          }
        });
  }
}
