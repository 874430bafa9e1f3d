package dev.graft.explorer.pad;

import dev.graft.core.api.Location;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.List;

/** The menu items that act on the tree and its selection. */
final class TreeCommands {
  private TreeCommands() {}

  record Locate(Workbench workbench, SolutionTree tree, Editor editor) implements Runnable {
    @Override
    public void run() {
      workbench.showPad("SolutionExplorer", true);
      tree.reveal(Address.file(editor.file()));
    }
  }

  record CollapseAll(SolutionTree tree) implements Runnable {
    @Override
    public void run() {
      tree.collapseAll();
    }
  }

  record Reload(OpenSolution solution) implements Runnable {
    @Override
    public void run() {
      solution.load(true);
    }
  }

  record Open(SolutionTree tree, OpenSolution open, Workbench workbench, Dialogs dialogs)
      implements Runnable {
    private static final int MAX_UNASKED = 20;

    @Override
    public void run() {
      List<Location> places = tree.selection().places(open.solution().orElse(null));
      if (places.size() > MAX_UNASKED
          && dialogs.ask("Open", "Open " + places.size() + " editors?", "Open", "Cancel") != 0) {
        return;
      }
      for (Location place : places) {
        if (place.line() > 0) {
          workbench.open(place);
        } else {
          workbench.open(place.file());
        }
      }
    }
  }

  record CopyPath(SolutionTree tree, Notifications notifications) implements Runnable {
    @Override
    public void run() {
      List<String> paths = tree.selection().paths().stream().map(Path::toString).toList();
      Widgets.copy(String.join("\n", paths));
      notifications.status(
          "Copied " + (paths.size() == 1 ? paths.get(0) : paths.size() + " paths"));
    }
  }
}
