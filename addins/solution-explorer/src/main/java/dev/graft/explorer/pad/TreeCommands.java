package dev.graft.explorer.pad;

import dev.graft.core.api.Location;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;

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

  record Open(Workbench workbench, Location place) implements Runnable {
    @Override
    public void run() {
      if (place.line() > 0) {
        workbench.open(place);
      } else {
        workbench.open(place.file());
      }
    }
  }

  record CopyPath(Path path, Notifications notifications) implements Runnable {
    @Override
    public void run() {
      Widgets.copy(path.toString());
      notifications.status("Copied " + path);
    }
  }
}
