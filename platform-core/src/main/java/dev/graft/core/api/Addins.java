package dev.graft.core.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The addins of this program, and the ways to change them while it runs.
 *
 * <p>A change is all or nothing, also across a kill. Its report tells what stopped and started, and
 * warns of a class loader that was not freed. It waits for the tree's listeners, so it must not be
 * called on a thread that they need, such as Swing's event thread.
 */
public interface Addins {
  /** Every addin, whatever its state, by identity. */
  List<AddinInfo> all();

  /** Reads the addin in a folder, and runs nothing of it. Throws {@link DiagnosticException}. */
  AddinInfo describe(Path folder);

  /** The running tree as data. */
  Survey survey();

  /** The tree as it would be with the addins in these folders. None of their code runs. */
  Survey survey(List<Path> folders);

  /** The same, and with a manifest that need not be saved, in place of the one in its file. */
  Survey survey(List<Path> folders, Path manifest, byte[] content);

  /**
   * Copies the addins in these folders into the user directory, in place of any earlier versions,
   * and starts them. If one cannot run, or an update fails as it starts, all stays as it was.
   */
  Report install(List<Path> folders);

  Report remove(String id);

  Report setEnabled(String id, boolean enabled);

  /** Catches up with what another process, or a hand, has changed in the user directory. */
  Report refresh();

  /** Calls {@code listener} after each change, on the thread that made it. */
  Subscription onChange(Runnable listener);

  /** Asks {@code guard} before the addins with these identities stop. It can say no. */
  Subscription beforeStop(Predicate<Set<String>> guard);

  /** The default command calls this once it is up; a start that never does has died or hung. */
  void startupFinished();
}
