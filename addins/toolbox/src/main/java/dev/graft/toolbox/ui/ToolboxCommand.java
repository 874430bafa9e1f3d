package dev.graft.toolbox.ui;

import dev.graft.core.api.Codon;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.library.ToolLibrary;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The commands of the pad's menu, by the ids of their codons. */
record ToolboxCommand(
    Codon codon, ToolboxPad pad, ToolLibrary library, Dialogs dialogs, Notifications notifications)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.id()) {
      case "AddCategory" -> addCategory();
      case "Reset" -> {
        int answer =
            dialogs.ask(
                "Reset Toolbox",
                "Bring back the shipped names, order and hidden items?\nWhat you added can stay, or go too.",
                "Keep My Additions",
                "Reset All",
                "Cancel");
        if (answer == 0 || answer == 1) {
          pad.change(changes -> changes.reset(answer == 1));
        }
      }
      default -> pad.selected().ifPresent(this::edit);
    }
  }

  private void addCategory() {
    String scope = pad.scopeForNew();
    if (scope.isEmpty()) {
      notifications.status("Open the kind of file that the category is for.");
      return;
    }
    String id = "category:" + UUID.randomUUID();
    askName("Add Category", "")
        .ifPresent(
            name -> {
              pad.change(changes -> changes.add(new Category(id, name, scope, List.of())));
              pad.reveal(id);
            });
  }

  private void edit(Row row) {
    switch (codon.id()) {
      case "RenameTool" ->
          askName("Rename", row.label())
              .ifPresent(name -> pad.change(changes -> changes.rename(row.id(), name)));
      case "MoveToolUp", "MoveToolDown" -> pad.move(row, codon.id().endsWith("Up"));
      case "HideTool" -> pad.change(changes -> changes.setHidden(row.id(), !row.hidden()));
      default -> {
        if (!library.isAdded(row.id())) {
          pad.change(changes -> changes.setHidden(row.id(), true));
          notifications.status(
              row.label() + " is shipped, so it was hidden. Show Hidden Items brings it back.");
        } else if (dialogs.ask(
                "Remove", "Remove " + row.label() + " from the toolbox?", "Remove", "Cancel")
            == 0) {
          pad.change(changes -> changes.remove(row.id()));
        }
      }
    }
  }

  private Optional<String> askName(String title, String initial) {
    return dialogs
        .prompt(
            title,
            "Name",
            initial,
            name -> name.isBlank() ? Optional.of("Enter a name.") : Optional.empty())
        .map(String::strip);
  }
}
