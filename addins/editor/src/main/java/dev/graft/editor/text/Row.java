package dev.graft.editor.text;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.text.BadLocationException;

/**
 * The visible part of one row of text on the screen. Layers paint row by row, so that their cost
 * depends on what is in sight and not on the text's size, its folds or its wrapping.
 */
public record Row(CodeArea area, int y, int start, int end) {
  /** The rows that {@code g} is about to paint. */
  public static List<Row> within(CodeArea area, Graphics g) {
    Rectangle clip = g.getClipBounds();
    Rectangle visible = area.getVisibleRect();
    int height = area.getLineHeight();
    int top = area.getInsets().top;
    List<Row> rows = new ArrayList<>();
    for (int y = top + Math.max(0, clip.y - top) / height * height;
        y < clip.y + clip.height;
        y += height) {
      int start = area.viewToModel2D(new Point(visible.x, y + height / 2));
      int end = area.viewToModel2D(new Point(visible.x + visible.width, y + height / 2));
      if (start >= 0 && boundsOf(area, start).y == y) {
        int line = area.lineOf(start);
        rows.add(
            new Row(
                area,
                y,
                area.getLineWrap() ? start : Math.max(area.startOf(line), start - 1),
                Math.min(area.endOf(line), end + 1)));
      }
    }
    return rows;
  }

  /** Where the character at an offset is; an empty rectangle until the area has a size. */
  public static Rectangle boundsOf(CodeArea area, int offset) {
    try {
      Rectangle2D bounds = area.modelToView2D(offset);
      return bounds == null ? new Rectangle() : bounds.getBounds();
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The offset of the character under a point; -1 where there is none. */
  public static int characterAt(CodeArea area, Point point) {
    int offset = area.viewToModel2D(point);
    if (offset < 0) {
      return -1;
    }
    Rectangle nearest = boundsOf(area, offset);
    if (Math.abs(nearest.x - point.x) > area.getLineHeight() / 2
        || point.y >= nearest.y + area.getLineHeight()) {
      return -1;
    }
    return point.x < nearest.x && offset > area.startOf(area.lineOf(offset)) ? offset - 1 : offset;
  }

  /** Where a range of text is in this row, if any of it is. */
  public Optional<Rectangle> place(int from, int to) {
    if (from > end || to < start || (to == start && from < to)) {
      return Optional.empty();
    }
    Rectangle left = boundsOf(area, Math.max(from, start));
    if (left.y != y) {
      return Optional.empty();
    }
    Rectangle right = boundsOf(area, Math.min(to, end));
    int stop = right.y == y ? right.x : area.getWidth();
    return Optional.of(new Rectangle(left.x, y, Math.max(2, stop - left.x), area.getLineHeight()));
  }
}
