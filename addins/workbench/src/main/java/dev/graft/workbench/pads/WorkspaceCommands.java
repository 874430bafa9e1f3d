package dev.graft.workbench.pads;

import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.util.SimpleAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;

/** The items of the Workspace menu. */
final class WorkspaceCommands {
  private WorkspaceCommands() {}

  record Choices(Workspaces workspaces) implements Supplier<List<Action>> {
    @Override
    public List<Action> get() {
      List<Action> items = new ArrayList<>();
      for (String name : workspaces.names()) {
        items.add(
            new SimpleAction(name, () -> workspaces.choose(name))
                .checked(name.equals(workspaces.current())));
      }
      return items;
    }
  }

  record SaveAs(Workspaces workspaces, Dialogs dialogs) implements Runnable {
    @Override
    public void run() {
      dialogs
          .prompt("Save Workspace", "Name for this arrangement of the pads:", "", this::problem)
          .map(String::strip)
          .ifPresent(workspaces::saveAs);
    }

    private Optional<String> problem(String name) {
      if (name.isBlank()) {
        return Optional.of("Give it a name.");
      }
      return workspaces.names().contains(name.strip())
          ? Optional.of("There is a workspace of this name.")
          : Optional.empty();
    }
  }

  record Reset(Workspaces workspaces) implements Runnable {
    @Override
    public void run() {
      workspaces.reset();
    }
  }
}
