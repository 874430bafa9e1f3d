package dev.graft.core.api;

import java.util.List;
import org.openide.util.Lookup;

/** The paths and codons of all running addins. It changes as addins come and go. Thread-safe. */
public interface AddinTree {
  /**
   * The codons at a path, in order, whatever their conditions say. Includes are spliced in, and
   * what is replaced, hidden or not accepted by the extension point is left out.
   */
  List<Codon> codons(String path);

  /**
   * Builds the available codons at a path with their doozers. A codon that fails, or gives another
   * type, is reported and left out.
   */
  <T> List<T> build(String path, Class<T> type, Lookup context);

  /** Replaces the {@code ${...}} tags in a text. Unknown tags stay as they are. */
  String expand(String text);

  /**
   * Calls {@code listener} after the codons at or below {@code path} have changed, on the thread
   * that changed them.
   */
  Subscription onChange(String path, Runnable listener);
}
