package dev.graft.editor;

import dev.graft.editor.files.Snapshots;
import dev.graft.editor.files.Workers;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;

/**
 * At start-up, opens the files whose unsaved text a crash left behind. Their editors restore it.
 */
record Recovery(Snapshots snapshots, Workers workers, Workbench workbench) implements Runnable {
  @Override
  public void run() {
    workers.execute(
        () ->
            snapshots
                .abandoned()
                .forEach(file -> EventQueue.invokeLater(() -> workbench.open(file))));
  }
}
