package dev.graft.forms.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a component is put into its parent. */
public sealed interface Place {
  /** Simply after the one before it. */
  record Next() implements Place {}

  /** Nowhere: a button group, or another bean that does not show. */
  record Aside() implements Place {}

  /** A side of a border layout, by the name of its constant. */
  record Side(String name) implements Place {
    public static final List<String> NAMES = List.of("CENTER", "NORTH", "SOUTH", "WEST", "EAST");
  }

  /** A page of a tabbed pane. */
  record Tab(String title) implements Place {}

  /** A place for one component, which has a setter of its own. */
  enum Slot implements Place {
    CONTENT("setContentPane"),
    MENU_BAR("setJMenuBar"),
    VIEW("setViewportView"),
    FIRST("setLeftComponent"),
    SECOND("setRightComponent");

    private final String setter;

    Slot(String setter) {
      this.setter = setter;
    }

    public String setter() {
      return setter;
    }
  }

  /**
   * Cells of a grid.
   *
   * @param settings the other fields of its {@code GridBagConstraints}, such as {@code fill}
   */
  record Cell(int column, int row, int columns, int rows, Map<String, Value> settings)
      implements Place {
    public static final String CONSTRAINTS = "java.awt.GridBagConstraints";

    public Cell {
      settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public static Cell at(int column, int row) {
      return new Cell(column, row, 1, 1, Map.of());
    }

    public int start(Axis axis) {
      return axis == Axis.COLUMN ? column : row;
    }

    public int span(Axis axis) {
      return axis == Axis.COLUMN ? columns : rows;
    }

    public int end(Axis axis) {
      return start(axis) + span(axis);
    }

    public boolean covers(Axis axis, int track) {
      return start(axis) <= track && track < end(axis);
    }

    public boolean overlaps(Cell other) {
      return Stream.of(Axis.values())
          .allMatch(axis -> start(axis) < other.end(axis) && other.start(axis) < end(axis));
    }

    public Cell with(Axis axis, int start, int span) {
      return axis == Axis.COLUMN
          ? new Cell(start, row, span, rows, settings)
          : new Cell(column, start, columns, span, settings);
    }

    /** With a setting changed; null removes it. */
    public Cell with(String setting, @Nullable Value value) {
      return new Cell(column, row, columns, rows, Node.changed(settings, setting, value));
    }
  }
}
