package dev.graft.git.view;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Workbench;

/** Which history is asked for: that of all files, or of one. The pad may not exist yet. */
public final class History {
  private final Workbench workbench;
  private final Listeners listeners = new Listeners();
  private String path = "";
  private String wanted = "";

  History(Workbench workbench) {
    this.workbench = workbench;
  }

  /** An empty path stands for all files. */
  public void show(String ofPath) {
    show(ofPath, "");
  }

  /** Also selects a commit. */
  void show(String ofPath, String commit) {
    path = ofPath;
    wanted = commit;
    listeners.fire();
    workbench.showPad("GitHistory", true);
  }

  String path() {
    return path;
  }

  String wanted() {
    return wanted;
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
