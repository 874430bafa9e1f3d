package dev.graft.e2e;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Something that a window shows.
 *
 * @param kind Window, Text, Button, Menu, MenuItem, Label, Choice, Tab, Row, TableRow, Panel or
 *     Other
 * @param name its accessible name; for a tab or a row, that of the tabs, list or tree
 * @param window the title of its window
 * @param caret {@code line:column}, for a text
 * @param placed false in a dialog that AWT calls showing, until the window manager has put it on
 *     the screen and given it the focus
 */
record Widget(
    String kind,
    String name,
    String text,
    String window,
    Rectangle bounds,
    boolean enabled,
    boolean focused,
    boolean selected,
    String caret,
    Color background,
    boolean placed) {
  static Widget of(String[] fields) {
    int[] box = Stream.of(fields).skip(4).limit(4).mapToInt(Integer::parseInt).toArray();
    return new Widget(
        fields[0],
        fields[1],
        fields[2],
        fields[3],
        new Rectangle(box[0], box[1], box[2], box[3]),
        Boolean.parseBoolean(fields[8]),
        Boolean.parseBoolean(fields[9]),
        Boolean.parseBoolean(fields[10]),
        fields[11],
        new Color(Integer.parseInt(fields[12])),
        Boolean.parseBoolean(fields[13]));
  }

  /** Of this kind, and with this as its name or its text. */
  static Predicate<Widget> is(String kind, String nameOrText) {
    return widget ->
        widget.kind.equals(kind)
            && (widget.name.equals(nameOrText) || widget.text.equals(nameOrText));
  }

  /** Of this kind, and with this somewhere in its text. */
  static Predicate<Widget> has(String kind, String part) {
    return widget -> widget.kind.equals(kind) && widget.text.contains(part);
  }

  Point center() {
    return new Point((int) bounds.getCenterX(), (int) bounds.getCenterY());
  }

  boolean isDark() {
    return background.getGreen() < 128;
  }

  @Override
  public String toString() {
    return "%s '%s' '%.200s' %d,%d %dx%d%s%s%s %s"
        .formatted(
            kind,
            name,
            text.replace("\n", "\\n"),
            bounds.x,
            bounds.y,
            bounds.width,
            bounds.height,
            enabled ? "" : " disabled",
            focused ? " focused" : "",
            selected ? " selected" : "",
            caret);
  }
}
