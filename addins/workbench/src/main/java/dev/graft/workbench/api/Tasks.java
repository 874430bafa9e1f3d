package dev.graft.workbench.api;

import dev.graft.core.api.Progress;
import java.util.function.Consumer;

/**
 * Slow work off the event thread, shown in the status bar with progress and Cancel. Thread-safe.
 */
public interface Tasks {
  /** Work that looks at its {@link Progress} to learn that it should stop. */
  interface Work<T> {
    T run(Progress progress) throws Exception;
  }

  /** Work that has been started. */
  interface Task {
    void cancel();

    /** Runs {@code action} on the event thread once the work has ended, in whatever way. */
    void whenEnded(Runnable action);
  }

  /**
   * Starts work. {@code done} gets the result on the event thread if the work returns one, even
   * after Cancel. A {@code CancellationException} ends it quietly, and any other is reported.
   */
  <T> Task run(String title, Work<T> work, Consumer<T> done);
}
