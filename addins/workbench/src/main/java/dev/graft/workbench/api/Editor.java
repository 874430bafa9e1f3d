package dev.graft.workbench.api;

import dev.graft.core.api.Location;
import java.nio.file.Path;

/** A file, open in a tab. It is disposed only after its changes were saved or discarded. */
public interface Editor extends Part {
  Path file();

  default boolean isModified() {
    return false;
  }

  /** Writes the file before it returns. False when it did not, and the user has been told why. */
  default boolean save() {
    return true;
  }

  /**
   * Writes the content to another file, which is {@link #file} from then on. The user has agreed to
   * replace it. False when it did not, and the user has been told why.
   */
  default boolean saveAs(Path target) {
    return false;
  }

  /** Moves the caret, counting from 1; also while the file is still loading. */
  default void goTo(int line, int column) {}

  /** Where the caret is, so that it returns there after a restart. */
  default Location position() {
    return Location.of(file());
  }
}
