package dev.graft.workbench.api;

import java.awt.Component;
import java.awt.Point;
import java.util.List;
import javax.swing.Action;
import javax.swing.JComponent;

/** Menus and toolbars drawn from the codons of any path. */
public interface Menus {
  /**
   * Gives a component the {@code MenuItem}s at {@code path} as its context menu, by mouse and by
   * keyboard. A right click first focuses the component, and selects the row of a tree, list or
   * table, or moves the caret of a text.
   */
  void attachContextMenu(JComponent component, String path);

  /** Opens the {@code MenuItem}s at {@code path} as a popup menu, at a point of a component. */
  void show(String path, Component component, Point point);

  /** A toolbar of the {@code ToolbarItem}s at {@code path}, which follows their conditions. */
  JComponent toolbar(String path);

  /**
   * The commands at {@code path} as they are now, for drawing them in some other way. Each has a
   * name, and may have an icon, a short description and an accelerator.
   */
  List<Action> actions(String path);
}
