package dev.graft.workbench.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Subscription;
import java.util.List;

/** The Problems pad, and the marks that editors draw from it. Thread-safe. */
public interface Problems {
  /** Replaces all that {@code source}, such as "Build", has reported. */
  void set(String source, List<Diagnostic> diagnostics);

  /** What {@code source} has reported. */
  List<Diagnostic> of(String source);

  /** Errors first, then in the order reported. */
  List<Diagnostic> all();

  /** Calls {@code listener} on the event thread after a change. */
  Subscription onChange(Runnable listener);
}
