package dev.graft.workbench.editors;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.Side;
import java.util.List;
import java.util.Objects;

/** The commands that act on the active editor's tab. Each is named by its codon's id. */
record TabCommand(Codon codon, Editors editors, Notifications notifications) implements Runnable {
  @Override
  public void run() {
    List<EditorPanel> recent = editors.panels();
    if (recent.isEmpty()) {
      return;
    }
    EditorPanel active = recent.get(0);
    switch (codon.id()) {
      case "Close" -> active.close();
      case "CloseOthers" -> editors.close(recent.subList(1, recent.size()));
      case "CloseAll" -> editors.close(recent);
      case "LastEditor" -> editors.space().show(recent.get(Math.min(1, recent.size() - 1)), true);
      case "NextTab" -> step(active, 1);
      case "PreviousTab" -> step(active, -1);
      case "SplitRight" -> split(active, Side.RIGHT);
      case "SplitDown" -> split(active, Side.BOTTOM);
      case "Unsplit" -> unsplit(active);
      case "CopyPath" -> Widgets.copy(active.file().toString());
      default -> throw new DiagnosticException(codon.location(), codon.id() + " is no tab command");
    }
  }

  private void step(EditorPanel from, int step) {
    List<String> order = editors.space().layout().panels();
    editors
        .space()
        .show(
            Objects.requireNonNull(
                editors.panel(
                    order.get(Math.floorMod(order.indexOf(from.id()) + step, order.size())))),
            true);
  }

  private void split(EditorPanel panel, Side side) {
    if (editors.panels().size() < 2) {
      notifications.status("Open a second file to see two side by side");
    }
    editors.space().move(panel, editors.space().layout().next(panel.id(), side));
  }

  private void unsplit(EditorPanel active) {
    Layout layout = Layout.EMPTY;
    for (String id : editors.space().layout().panels()) {
      layout = layout.add(id, Side.LEFT);
    }
    editors.space().setLayout(layout);
    editors.space().show(active, true);
  }
}
