package dev.graft.core.api;

import java.util.List;
import java.util.function.Consumer;

/** Where problems of addins go: to the log, and to the window or the terminal. */
public interface Faults {
  /** Reports a problem. The same one is told only once. */
  void report(Diagnostic diagnostic);

  /** Reports an exception, under the name of the addin whose code threw it. */
  void report(Throwable failure);

  /**
   * Writes an exception to the log alone, under the name of the addin whose code is on its stack.
   */
  void log(Throwable trace);

  /** The problems so far, less those of addins that have since stopped. */
  List<Diagnostic> current();

  /** Hands {@code listener} the problems so far, and later ones on the thread that finds them. */
  Subscription listen(Consumer<Diagnostic> listener);
}
