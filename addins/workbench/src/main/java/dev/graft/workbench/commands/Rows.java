package dev.graft.workbench.commands;

import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;

/** What a context menu is about in a tree, a list, a table or a text. */
final class Rows {
  private Rows() {}

  /**
   * Selects the row at a point, or puts the caret there, unless that is part of the selection
   * already.
   */
  static void selectAt(JComponent component, Point point) {
    if (component instanceof JTree tree) {
      int row = tree.getClosestRowForLocation(point.x, point.y);
      if (!tree.isRowSelected(row)) {
        tree.setSelectionRow(row);
      }
    } else if (component instanceof JList<?> list) {
      int row = list.locationToIndex(point);
      if (row >= 0 && !list.isSelectedIndex(row)) {
        list.setSelectedIndex(row);
      }
    } else if (component instanceof JTable table) {
      int row = table.rowAtPoint(point);
      if (row >= 0 && !table.isRowSelected(row)) {
        table.setRowSelectionInterval(row, row);
      }
    } else if (component instanceof JTextComponent text) {
      int offset = text.viewToModel2D(point);
      if (offset >= 0 && (offset < text.getSelectionStart() || offset > text.getSelectionEnd())) {
        text.setCaretPosition(offset);
      }
    }
  }

  /** Where a menu that the keyboard opens belongs: below the selection, within what is visible. */
  static Point selectionPoint(JComponent component) {
    Rectangle selected = null;
    if (component instanceof JTree tree) {
      selected = tree.getRowBounds(tree.getLeadSelectionRow());
    } else if (component instanceof JList<?> list) {
      selected = list.getCellBounds(list.getSelectedIndex(), list.getSelectedIndex());
    } else if (component instanceof JTable table) {
      selected = table.getCellRect(table.getSelectedRow(), 0, true);
    } else if (component instanceof JTextComponent text) {
      try {
        java.awt.geom.Rectangle2D caret = text.modelToView2D(text.getCaretPosition());
        selected = caret == null ? null : caret.getBounds();
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }
    Rectangle visible = component.getVisibleRect();
    Point point =
        selected == null
            ? visible.getLocation()
            : new Point(selected.x, selected.y + selected.height);
    return visible.contains(point) ? point : visible.getLocation();
  }
}
