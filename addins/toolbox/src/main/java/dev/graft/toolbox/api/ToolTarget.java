package dev.graft.toolbox.api;

import java.awt.Point;

/**
 * The class of a {@code Target} codon at {@code /Graft/Toolbox/Targets}: what takes tools in place
 * of the text. It is constructed for each use, from the selection. Points are on the screen.
 */
public interface ToolTarget {
  /** Puts a tool where it fits best. False when it did not, and the user has been told why. */
  boolean insert(Tool tool);

  /** Shows where a dragged tool would land; false where it would not. */
  boolean hover(Tool tool, Point point);

  /** False when nothing was dropped. */
  boolean drop(Tool tool, Point point);

  /** The drag is over: takes away what {@link #hover} showed. */
  void leave();
}
