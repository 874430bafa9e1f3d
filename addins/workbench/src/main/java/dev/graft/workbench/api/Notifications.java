package dev.graft.workbench.api;

import dev.graft.core.api.Severity;

/** Messages in the corner of the window, which never block or take the focus. Thread-safe. */
public interface Notifications {
  /** A button on a notification. Its action runs on the event thread. */
  record Choice(String label, Runnable action) {}

  /** Shows a message. Errors, and messages with choices, stay until they are dismissed. */
  void show(Severity severity, String title, String text, Choice... choices);

  /** Takes away the messages with this title, such as a failure that no longer holds. */
  default void dismiss(String title) {}

  /** Shows a few words in the status bar for a while. */
  void status(String text);
}
