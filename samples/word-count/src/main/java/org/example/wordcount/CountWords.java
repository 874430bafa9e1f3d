package org.example.wordcount;

import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import java.nio.file.Files;
import java.nio.file.Path;

/** Graft fills the constructor: the active editor, and two services. */
record CountWords(Editor editor, Tasks tasks, Notifications notifications) implements Runnable {
  @Override
  public void run() {
    Path file = editor.file();
    tasks.run(
        "Counting words",
        progress -> new Words().count(Files.readString(file)),
        words -> notifications.show(Severity.INFO, file.getFileName().toString(), words));
  }
}
