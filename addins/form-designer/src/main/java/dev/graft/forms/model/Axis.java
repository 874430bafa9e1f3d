package dev.graft.forms.model;

/** The two kinds of track in a grid. */
public enum Axis {
  COLUMN,
  ROW;

  public String label() {
    return this == COLUMN ? "Column" : "Row";
  }
}
