package dev.graft.workbench.api;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** The window with its editors and pads. */
public interface Workbench {
  /** The main window, to own dialogs. */
  Window window();

  /** Opens a file in an editor, or makes a folder the {@link OpenFolder}. */
  void open(Path fileOrFolder);

  /** Opens a file and puts the caret at the place. */
  void open(Location location);

  /** The open editors. A tab that has not been shown since the start has none yet. */
  List<Editor> editors();

  /** The editor that had the focus last. */
  Optional<Editor> activeEditor();

  /** Saves every modified editor; false when one was not saved. */
  boolean saveAll();

  /** Has the tabs of a file, or of the files in a folder, follow it to where it was moved. */
  void moved(Path from, Path to);

  /** Brings a pad into view, opening it if it is closed. */
  void showPad(String id, boolean focus);

  /**
   * What commands are constructed from and conditions look at: the selection of the focused part,
   * the active {@link Editor} with its selection, and the services.
   */
  Lookup context();

  /**
   * Switches a named state, such as {@code debugging}, on or off. The condition {@code State} tests
   * it, and it can trigger a workspace.
   */
  void setState(String name, boolean on);

  /** Calls {@code listener} after the active editor, a state or the selection has changed. */
  Subscription onChange(Runnable listener);

  /** Has toolbars evaluate their conditions again, after a change the workbench cannot see. */
  void refresh();
}
