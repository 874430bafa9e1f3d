package dev.graft.forms.canvas;

import dev.graft.forms.design.Design;
import dev.graft.forms.design.Drops;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place.Cell;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A grip: on the selected component's cell to change its span, or on the form to change its size.
 *
 * @param axis none for the form's corner
 * @param atEnd whether it is on the right or lower edge
 */
record Handle(Point center, Optional<Axis> axis, boolean atEnd) {
  private static final int REACH = 6;

  static List<Handle> of(Design design, Picture picture) {
    List<Handle> handles = new ArrayList<>();
    Node node = design.withScrollPane(design.selected());
    Node parent = design.form().parentOf(node.name()).orElse(node);
    if (design.selection().size() == 1
        && node.place() instanceof Cell
        && picture.hasGrid(parent.name())) {
      Rectangle box = picture.bounds(node.name()).orElse(new Rectangle());
      box.grow(2, 2);
      int middle = (int) box.getCenterX();
      int level = (int) box.getCenterY();
      handles.add(new Handle(new Point(box.x, level), Optional.of(Axis.COLUMN), false));
      handles.add(new Handle(new Point(box.x + box.width, level), Optional.of(Axis.COLUMN), true));
      handles.add(new Handle(new Point(middle, box.y), Optional.of(Axis.ROW), false));
      handles.add(new Handle(new Point(middle, box.y + box.height), Optional.of(Axis.ROW), true));
    }
    handles.add(
        new Handle(
            new Point(picture.area().width + 3, picture.area().height + 3),
            Optional.empty(),
            true));
    return handles;
  }

  boolean isAt(Point point) {
    return center.distance(point) <= (axis.isEmpty() ? 2 * REACH : REACH);
  }

  int cursor() {
    return axis.isEmpty()
        ? Cursor.SE_RESIZE_CURSOR
        : axis.get() == Axis.COLUMN ? Cursor.E_RESIZE_CURSOR : Cursor.S_RESIZE_CURSOR;
  }

  /** A cell with this edge pulled to a point. */
  Cell stretch(Cell cell, int[] edges, Point point) {
    Axis along = axis.orElseThrow();
    int track =
        Math.min(edges.length - 2, Drops.trackAt(edges, along == Axis.COLUMN ? point.x : point.y));
    int start = atEnd ? cell.start(along) : Math.min(track, cell.end(along) - 1);
    return cell.with(along, start, (atEnd ? Math.max(track, start) + 1 : cell.end(along)) - start);
  }
}
