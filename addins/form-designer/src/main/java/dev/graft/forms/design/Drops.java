package dev.graft.forms.design;

import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Spot;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JMenu;
import javax.swing.JSplitPane;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;

/**
 * Works out where something that is dragged over a form would land.
 *
 * @param moved the component that is being moved, or the empty string for a new one
 */
public record Drops(Node form, Picture picture, FormEdits edits, Role role, String moved) {
  /** This close to a border, the pointer means what is beyond it. */
  private static final int MARGIN = 5;

  private static final int NEW_TRACK = 30;

  /**
   * A place for the drop.
   *
   * @param mark what to light up: an area, or a line if it has no width or no height
   */
  public record Drop(Spot spot, Rectangle mark, String label) {}

  public Optional<Drop> at(Point point) {
    List<Node> path = picture.pathAt(form, point);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    if (role == Role.BEAN) {
      return moved.isEmpty()
          ? Optional.of(
              new Drop(Spot.last(Node.FORM, new Place.Aside()), picture.area(), "Does not show"))
          : Optional.empty();
    }
    int inside =
        IntStream.range(0, path.size())
            .filter(i -> path.get(i).name().equals(moved))
            .findFirst()
            .orElse(path.size());
    for (int i = inside - 1; i >= 0; i--) {
      Node parent = path.get(i);
      Rectangle area = picture.bounds(parent.name()).orElse(null);
      if (area != null
          && edits.roleOf(parent).takes(role)
          && !(i > 0 && isBeside(path.get(i - 1), area, point))) {
        Optional<Drop> drop = in(parent, area, point);
        if (drop.isPresent()) {
          return drop;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isBeside(Node parent, Rectangle area, Point point) {
    Rectangle core = new Rectangle(area);
    core.grow(-MARGIN, -MARGIN);
    return switch (edits.roleOf(parent)) {
      case PANEL -> !core.contains(point);
      case TABS -> !area.contains(point);
      case MENU_BAR -> role == Role.MENU && area.contains(point);
      default -> false;
    };
  }

  private Optional<Drop> in(Node container, Rectangle area, Point point) {
    Node parent =
        container.withChildren(
            container.children().stream().filter(child -> !child.name().equals(moved)).toList());
    if (parent.layout() instanceof Layout.Grid) {
      return picture.hasGrid(parent.name())
          ? Optional.of(inGrid(parent, area, point))
          : Optional.empty();
    }
    List<Place> free = edits.freePlaces(parent, role);
    if (!free.isEmpty()
        && (free.get(0) instanceof Place.Next || free.get(0) instanceof Place.Tab)) {
      return Optional.of(inOrder(container, free.get(0), area, point));
    }
    return free.stream()
        .map(
            place ->
                new Drop(Spot.last(parent.name(), place), zone(parent, place, area), label(place)))
        .min(Comparator.comparingDouble(drop -> distance(drop.mark(), point)));
  }

  private static String label(Place place) {
    return place instanceof Place.Side side
        ? side.name().charAt(0) + side.name().substring(1).toLowerCase(Locale.ROOT)
        : place == Place.Slot.MENU_BAR ? "Menu bar" : "";
  }

  private Rectangle zone(Node parent, Place place, Rectangle area) {
    int across = Math.min(80, area.width / 4);
    int down = Math.min(48, area.height / 4);
    if (place instanceof Place.Side side) {
      return switch (side.name()) {
        case "NORTH" -> new Rectangle(area.x, area.y, area.width, down);
        case "SOUTH" -> new Rectangle(area.x, area.y + area.height - down, area.width, down);
        case "WEST" -> new Rectangle(area.x, area.y + down, across, area.height - 2 * down);
        case "EAST" ->
            new Rectangle(
                area.x + area.width - across, area.y + down, across, area.height - 2 * down);
        default ->
            new Rectangle(
                area.x + across, area.y + down, area.width - 2 * across, area.height - 2 * down);
      };
    } else if (place == Place.Slot.FIRST || place == Place.Slot.SECOND) {
      int half = place == Place.Slot.FIRST ? 0 : 1;
      return isUpright(parent)
          ? new Rectangle(area.x, area.y + half * area.height / 2, area.width, area.height / 2)
          : new Rectangle(area.x + half * area.width / 2, area.y, area.width / 2, area.height);
    }
    return place == Place.Slot.MENU_BAR
        ? new Rectangle(area.x, area.y, area.width, Math.min(24, area.height))
        : area;
  }

  private boolean isUpright(Node parent) {
    Object made = picture.live().instance(parent.name()).orElse(null);
    return made instanceof JMenu
        || (made instanceof JSplitPane split && split.getOrientation() == JSplitPane.VERTICAL_SPLIT)
        || (made instanceof JToolBar bar && bar.getOrientation() == SwingConstants.VERTICAL)
        || (parent.layout() instanceof Layout.Box box && box.vertical())
        || (parent.layout() instanceof Layout.Tiles tiles
            && tiles.rows() == 0
            && tiles.columns() == 1);
  }

  private static double distance(Rectangle area, Point point) {
    return Math.hypot(
        Math.max(0, Math.max(area.x - point.x, point.x - area.getMaxX())),
        Math.max(0, Math.max(area.y - point.y, point.y - area.getMaxY())));
  }

  private Drop inOrder(Node parent, Place place, Rectangle area, Point point) {
    boolean tabs = place instanceof Place.Tab;
    Function<Node, Optional<Rectangle>> boundsOf =
        child -> tabs ? picture.tab(child.name()) : picture.bounds(child.name());
    boolean onMenuTitle = edits.roleOf(parent) == Role.MENU && area.contains(point);
    Optional<Node> nearest =
        parent.shown().stream()
            .filter(child -> !onMenuTitle && boundsOf.apply(child).isPresent())
            .min(
                Comparator.comparingDouble(
                    child -> distance(boundsOf.apply(child).orElseThrow(), point)));
    if (nearest.isEmpty()) {
      return new Drop(Spot.last(parent.name(), place), area, "In " + parent.name());
    }
    Rectangle near = boundsOf.apply(nearest.get()).orElseThrow();
    boolean upright = isUpright(parent);
    int after = (upright ? point.y > near.getCenterY() : point.x > near.getCenterX()) ? 1 : 0;
    return new Drop(
        new Spot(parent.name(), parent.children().indexOf(nearest.get()) + after, place, Set.of()),
        upright
            ? new Rectangle(near.x, near.y + after * near.height, near.width, 0)
            : new Rectangle(near.x + after * near.width, near.y, 0, near.height),
        tabs && moved.isEmpty() ? "New tab" : "");
  }

  /**
   * The track at a coordinate: the first for all before it, and one past the last for all behind.
   */
  public static int trackAt(int[] edges, int coordinate) {
    int track = 0;
    while (track + 1 < edges.length && coordinate >= edges[track + 1]) {
      track++;
    }
    return track;
  }

  private Drop inGrid(Node panel, Rectangle area, Point point) {
    int[] xs = picture.edges(panel.name(), Axis.COLUMN);
    int[] ys = picture.edges(panel.name(), Axis.ROW);
    if (panel.shown().isEmpty() && xs.length == 2 && ys.length == 2) {
      return new Drop(Spot.last(panel.name(), Cell.at(0, 0)), area, "In " + panel.name());
    }
    Cell cell = Cell.at(trackAt(xs, point.x), trackAt(ys, point.y));
    Rectangle box = box(xs, ys, cell, area);
    Optional<Cell> taken = Grids.cells(panel).stream().filter(cell::overlaps).findFirst();
    Rectangle around = taken.map(other -> box(xs, ys, other, area)).orElse(box);
    double left = point.x - around.x;
    double right = around.getMaxX() - point.x;
    double top = point.y - around.y;
    double bottom = around.getMaxY() - point.y;
    boolean pastRows = cell.row() == ys.length - 1;
    boolean pastColumns = cell.column() == xs.length - 1;
    // On a taken cell the nearest edge counts. A free one leaves only its rim for inserting.
    boolean newRow =
        taken.isPresent()
            ? Math.min(top, bottom) / around.height
                <= Math.min(left, right) / Math.min(around.width, 160)
            : !pastRows && Math.min(top, bottom) < MARGIN;
    boolean newColumn =
        !newRow
            && (taken.isPresent() || (!pastColumns && !pastRows && Math.min(left, right) < MARGIN));
    Cell beside = taken.orElse(cell);
    if (newRow) {
      int row = top < bottom ? beside.row() : beside.end(Axis.ROW);
      return new Drop(
          new Spot(panel.name(), 0, Cell.at(cell.column(), row), Set.of(Axis.ROW)),
          new Rectangle(box.x, ys[row], box.width, 0),
          "New row");
    } else if (newColumn) {
      int column = left < right ? beside.column() : beside.end(Axis.COLUMN);
      return new Drop(
          new Spot(panel.name(), 0, Cell.at(column, cell.row()), Set.of(Axis.COLUMN)),
          new Rectangle(xs[column], box.y, 0, box.height),
          "New column");
    }
    return new Drop(
        Spot.last(panel.name(), cell),
        box,
        pastRows
            ? "New row"
            : pastColumns ? "New column" : "Column " + cell.column() + ", row " + cell.row());
  }

  /** The area of cells. Those past the last track get some of the room that is left. */
  public static Rectangle box(int[] xs, int[] ys, Cell cell, Rectangle panel) {
    int x = xs[Math.min(cell.column(), xs.length - 1)];
    int y = ys[Math.min(cell.row(), ys.length - 1)];
    return new Rectangle(
        x,
        y,
        cell.end(Axis.COLUMN) < xs.length
            ? xs[cell.end(Axis.COLUMN)] - x
            : Math.max(0, Math.min(4 * NEW_TRACK, panel.x + panel.width - x)),
        cell.end(Axis.ROW) < ys.length
            ? ys[cell.end(Axis.ROW)] - y
            : Math.max(0, Math.min(NEW_TRACK, panel.y + panel.height - y)));
  }
}
