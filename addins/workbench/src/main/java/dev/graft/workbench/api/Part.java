package dev.graft.workbench.api;

import javax.swing.JComponent;
import org.openide.util.Lookup;

/** Something that the workbench shows: a pad, a status bar item, or the body of an editor. */
public interface Part {
  /** Asked for once. */
  JComponent component();

  /** What gets the keyboard focus when the part is activated. */
  default JComponent focusTarget() {
    return component();
  }

  /** What is selected in it. Always the same lookup, whose content may change. */
  default Lookup selection() {
    return Lookup.EMPTY;
  }

  /** Asked before its addin stops and before the window closes. It may ask the user, and say no. */
  default boolean mayDispose() {
    return true;
  }

  /** Releases what it holds: it is closed for good, or its addin stops. */
  default void dispose() {}
}
