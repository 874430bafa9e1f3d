package dev.graft.forms.model;

import dev.graft.forms.model.Layout.Grid;
import dev.graft.forms.model.Place.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edits of a panel whose layout is a {@link Grid}. Its children never overlap by them. */
public final class Grids {
  public static final int MAX_TRACKS = 200;

  /**
   * The weight of the track after the last, which keeps a grid that does not grow in its corner.
   */
  public static final double FILLER = 0.0001;

  private static final int EMPTY_TRACK = 32;

  private Grids() {}

  public static Grid gridOf(Node panel) {
    return (Grid) panel.layout();
  }

  public static Cell cellOf(Node child) {
    return (Cell) child.place();
  }

  public static List<Cell> cells(Node panel) {
    return panel.shown().stream().map(Grids::cellOf).toList();
  }

  public static boolean isFree(Node panel, Cell cell, String ignored) {
    return panel.shown().stream()
        .noneMatch(child -> !child.name().equals(ignored) && cellOf(child).overlaps(cell));
  }

  public static boolean isEmpty(Node panel, Axis axis, int track) {
    return cells(panel).stream().noneMatch(cell -> cell.covers(axis, track));
  }

  /** What {@code GridBagLayout} needs as the weights of the tracks. */
  public static double[] weights(Node panel, Axis axis) {
    List<Boolean> tracks = gridOf(panel).tracks(axis);
    return DoubleStream.concat(
            tracks.stream().mapToDouble(grows -> grows ? 1 : 0),
            tracks.contains(true) ? DoubleStream.empty() : DoubleStream.of(FILLER))
        .toArray();
  }

  /** Their least sizes, by which an empty track is a gap. */
  public static int[] sizes(Node panel, Axis axis) {
    int count = gridOf(panel).tracks(axis).size();
    return IntStream.range(0, weights(panel, axis).length)
        .map(track -> track < count && isEmpty(panel, axis, track) ? EMPTY_TRACK : 0)
        .toArray();
  }

  public static Node setGrows(Node panel, Axis axis, int track, boolean grows) {
    return changeTracks(panel, axis, tracks -> tracks.set(track, grows));
  }

  /** Inserts an empty track. What spans that place gets longer. */
  public static Node insert(Node panel, Axis axis, int track) {
    return changeCells(
        changeTracks(panel, axis, tracks -> tracks.add(Math.min(track, tracks.size()), false)),
        cell ->
            cell.start(axis) >= track
                ? cell.with(axis, cell.start(axis) + 1, cell.span(axis))
                : cell.end(axis) > track
                    ? cell.with(axis, cell.start(axis), cell.span(axis) + 1)
                    : cell);
  }

  /** Removes a track, and the children that lie in it alone. */
  public static Node remove(Node panel, Axis axis, int track) {
    Node emptied =
        panel.withChildren(
            panel.children().stream()
                .filter(
                    child ->
                        !(child.place() instanceof Cell cell
                            && cell.start(axis) == track
                            && cell.span(axis) == 1))
                .toList());
    return tidy(
        changeCells(
            changeTracks(emptied, axis, tracks -> tracks.remove(track)),
            cell ->
                cell.start(axis) > track
                    ? cell.with(axis, cell.start(axis) - 1, cell.span(axis))
                    : cell.end(axis) > track
                        ? cell.with(axis, cell.start(axis), cell.span(axis) - 1)
                        : cell));
  }

  /** Gives a child other cells. */
  public static Node place(Node panel, String child, Cell cell) {
    if (cell.column() < 0 || cell.row() < 0 || cell.columns() < 1 || cell.rows() < 1) {
      throw new Refusal("That is outside the grid.");
    }
    if (!isFree(panel, cell, child)) {
      throw new Refusal("Another component is in the way.");
    }
    return tidy(panel.update(child, node -> node.at(cell)));
  }

  /** Removes the tracks of a cell that was left, where nothing else lies in them alone. */
  static Node closeUp(Node panel, Cell left) {
    Node result = panel;
    for (Axis axis : Axis.values()) {
      for (int track = left.end(axis) - 1; track >= left.start(axis); track--) {
        int candidate = track;
        if (cells(result).stream()
            .noneMatch(cell -> cell.start(axis) == candidate && cell.span(axis) == 1)) {
          result = remove(result, axis, track);
        }
      }
    }
    return result;
  }

  /** Has tracks for every cell, and the children in reading order, as the Tab key visits them. */
  public static Node tidy(Node panel) {
    Node result = panel;
    for (Axis axis : Axis.values()) {
      int needed = cells(panel).stream().mapToInt(cell -> cell.end(axis)).max().orElse(1);
      result =
          changeTracks(
              result,
              axis,
              tracks -> {
                while (tracks.size() < Math.min(needed, MAX_TRACKS + 1)) {
                  tracks.add(false);
                }
              });
    }
    return result.withChildren(
        Stream.concat(
                result.shown().stream()
                    .sorted(
                        Comparator.comparing(
                            Grids::cellOf,
                            Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column))),
                result.children().stream().filter(Node::isAside))
            .toList());
  }

  /** The settings that suit a component which is new to a grid. */
  static Cell suit(Node panel, Cell cell, Role role) {
    // What wants the whole width takes the rest of a row that it has to itself.
    boolean broad =
        (role.isLarge() || role == Role.PANEL || role == Role.SEPARATOR || role == Role.TOOLBAR)
            && isEmpty(panel, Axis.ROW, cell.row());
    Cell padded =
        cell.with(
                Axis.COLUMN,
                cell.column(),
                broad ? Math.max(1, gridOf(panel).columns().size() - cell.column()) : 1)
            .with("insets", Value.create("java.awt.Insets", 4, 4, 4, 4));
    return role.isLarge() || role == Role.PANEL
        ? padded.with("fill", new Value.Constant(Cell.CONSTRAINTS, "BOTH"))
        : role == Role.WIDE || role == Role.SEPARATOR || role == Role.TOOLBAR
            ? padded.with("fill", new Value.Constant(Cell.CONSTRAINTS, "HORIZONTAL"))
            : padded.with("anchor", new Value.Constant(Cell.CONSTRAINTS, "LINE_START"));
  }

  /** Lets the tracks of a newcomer that wants room grow, unless others do already. */
  static Node makeRoom(Node panel, Cell cell, Role role) {
    Node result = panel;
    if (cell.settings().containsKey("fill") && !gridOf(panel).columns().contains(true)) {
      result = setGrows(result, Axis.COLUMN, cell.column(), true);
    }
    return role.isLarge() ? setGrows(result, Axis.ROW, cell.row(), true) : result;
  }

  private static Node changeTracks(Node panel, Axis axis, Consumer<List<Boolean>> change) {
    List<Boolean> tracks = new ArrayList<>(gridOf(panel).tracks(axis));
    change.accept(tracks);
    if (tracks.size() > MAX_TRACKS) {
      throw new Refusal("A grid may have " + MAX_TRACKS + " columns and as many rows.");
    }
    return panel.with(gridOf(panel).with(axis, tracks));
  }

  private static Node changeCells(Node panel, UnaryOperator<Cell> change) {
    return panel.withChildren(
        panel.children().stream()
            .map(child -> child.place() instanceof Cell cell ? child.at(change.apply(cell)) : child)
            .toList());
  }
}
