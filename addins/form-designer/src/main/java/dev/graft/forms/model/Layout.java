package dev.graft.forms.model;

import java.util.List;

/** How a panel arranges its children. */
public sealed interface Layout {
  /** The component arranges itself, as a button or a tabbed pane does. */
  record Own() implements Layout {}

  /** A {@code BorderLayout}. */
  record Border(int across, int down) implements Layout {}

  /** A {@code FlowLayout}; {@code align} names one of its constants. */
  record Flow(String align, int across, int down) implements Layout {}

  /** A {@code BoxLayout}. */
  record Box(boolean vertical) implements Layout {}

  /** A {@code GridLayout}, whose cells are all of one size. One of its counts may be 0, for any. */
  record Tiles(int rows, int columns, int across, int down) implements Layout {}

  /** A {@code GridBagLayout}. It tells for each column and each row whether it grows. */
  record Grid(List<Boolean> columns, List<Boolean> rows) implements Layout {
    public static final Grid EMPTY = new Grid(List.of(false), List.of(false));

    public Grid {
      columns = List.copyOf(columns);
      rows = List.copyOf(rows);
    }

    public List<Boolean> tracks(Axis axis) {
      return axis == Axis.COLUMN ? columns : rows;
    }

    public Grid with(Axis axis, List<Boolean> tracks) {
      return axis == Axis.COLUMN ? new Grid(tracks, rows) : new Grid(columns, tracks);
    }
  }
}
