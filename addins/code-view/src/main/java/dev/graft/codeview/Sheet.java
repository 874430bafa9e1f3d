package dev.graft.codeview;

import dev.graft.codeview.draw.Gutter;
import dev.graft.codeview.draw.Painter;
import dev.graft.codeview.draw.Row;
import dev.graft.codeview.draw.Rows;
import dev.graft.codeview.draw.Style;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree.Token;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import org.jspecify.annotations.Nullable;

/**
 * The surface that rows are drawn on. It scrolls from a top line rather than through one tall
 * component, so that the height of what is out of sight need never be known.
 */
@SuppressWarnings("serial")
final class Sheet extends JPanel {
  /** A row in sight, and where it and its figures are. */
  private record Shown(Row row, int y) {}

  private final JScrollBar vertical = new JScrollBar(JScrollBar.VERTICAL);
  private final JScrollBar horizontal = new JScrollBar(JScrollBar.HORIZONTAL);
  private final JPanel paper = new JPanel(null);
  private final transient Listeners scrolls = new Listeners();
  private final transient NavigableMap<Integer, Row> laidOut = new TreeMap<>();
  private final transient Map<JComponent, Point> homes = new HashMap<>();
  private transient List<Shown> shown = List.of();
  private transient @Nullable Rows rows;
  private transient @Nullable SyntaxNode selected;
  private transient @Nullable SyntaxNode pointed;
  private transient Set<Integer> faultyLines = Set.of();
  private transient @Nullable Runnable pending;
  private int topLine;
  private int topOffset;
  private int widest;
  private int laidWidth;
  private boolean adjusting;
  private boolean held;

  Sheet() {
    super(null);
    setFocusable(true);
    paper.setOpaque(false);
    add(paper);
    vertical.addAdjustmentListener(
        event -> {
          if (!adjusting) {
            scrollTo(vertical.getValue(), 0);
          }
        });
    horizontal.addAdjustmentListener(
        event -> {
          if (!adjusting) {
            scrollBy(0);
          }
        });
    horizontal.setUnitIncrement(20);
    addMouseWheelListener(
        event -> {
          int pixels =
              (int)
                  Math.round(
                      event.getPreciseWheelRotation()
                          * event.getScrollAmount()
                          * getFont().getSize()
                          * 1.8);
          if (event.isShiftDown()) {
            horizontal.setValue(horizontal.getValue() + pixels);
          } else {
            scrollBy(pixels);
          }
        });
  }

  /** The sheet with its scroll bars. */
  JComponent withScrollBars() {
    JPanel all = new JPanel(new BorderLayout());
    all.add(this);
    all.add(vertical, BorderLayout.LINE_END);
    all.add(horizontal, BorderLayout.SOUTH);
    return all;
  }

  Subscription onScroll(Runnable listener) {
    return scrolls.add(listener);
  }

  /** Takes new rows, or the same after something has changed that they depend on. */
  void show(Rows fresh) {
    rows = fresh;
    laidOut.clear();
    homes.clear();
    widest = 0;
    pointed = null;
    setBackground(fresh.spelling().style().background());
    vertical.setBackground(getBackground());
    horizontal.setBackground(getBackground());
    scrollTo(Math.min(topLine, fresh.lineCount() - 1), topOffset);
  }

  void select(@Nullable SyntaxNode node) {
    selected = node;
    repaint();
  }

  void point(@Nullable SyntaxNode node) {
    if (!Objects.equals(node, pointed)) {
      pointed = node;
      repaint();
    }
  }

  /** Lines count from 1. */
  void markLines(Set<Integer> lines) {
    faultyLines = lines;
    repaint();
  }

  Optional<SyntaxNode> nodeAt(Point point) {
    return shownAt(point)
        .flatMap(
            at ->
                at.row().nodeAt(inRow(point, at), Objects.requireNonNull(rows).spelling().tree()));
  }

  Optional<Token> tokenAt(Point point) {
    return shownAt(point).flatMap(at -> at.row().runAt(inRow(point, at))).map(Row.Run::token);
  }

  /** The block whose arrow in the gutter is at a point. */
  Optional<SyntaxNode> arrowAt(Point point) {
    return shownAt(point).filter(at -> point.x < gutter()).map(at -> at.row().header());
  }

  /** Where a span starts to show; for one that does not, its line. */
  Optional<Rectangle> boundsOf(Span span) {
    return shown.stream()
        .filter(at -> at.row().lines().touches(span.start()))
        .findFirst()
        .map(
            at -> {
              Rectangle bounds = at.row().boundsOf(span).orElse(new Rectangle(at.row().band()));
              bounds.translate(gutter() - horizontal.getValue(), at.y());
              return bounds;
            });
  }

  /** The line of which a point is on the number; else 0. */
  int numberAt(Point point) {
    return shownAt(point).filter(at -> point.x < gutter()).map(at -> at.row().number()).orElse(0);
  }

  /**
   * The room for a new line above or below that of {@code offset}, in line with what is at {@code
   * aligned}.
   */
  Optional<Rectangle> lineBeside(int offset, int aligned, boolean below) {
    int x = boundsOf(new Span(aligned, aligned + 1)).map(bounds -> bounds.x).orElse(gutter());
    int height = 2 * getFont().getSize();
    return boundsOf(Span.at(offset))
        .map(line -> new Rectangle(x, below ? line.y + line.height : line.y - height, 0, height));
  }

  /**
   * Runs something that would scroll, such as selecting the block that was clicked far from its
   * head.
   */
  void holdingStill(Runnable change) {
    held = true;
    try {
      change.run();
    } finally {
      held = false;
    }
  }

  /** Scrolls as little as brings an offset into sight with some room around it. */
  void reveal(int offset) {
    if (held) {
      return;
    }
    if (rows == null || getHeight() == 0) {
      pending = () -> reveal(offset);
      return;
    }
    int room = Math.min(getHeight() / 4, 4 * getFont().getSize());
    if (boundsOf(Span.at(offset)).isEmpty()) {
      scrollTo(rows.lineOf(offset), -getHeight() / 3);
    }
    boundsOf(new Span(offset, offset + 1))
        .ifPresent(
            bounds -> {
              if (bounds.x < gutter() || bounds.x > getWidth() - room) {
                horizontal.setValue(horizontal.getValue() + bounds.x - getWidth() / 2);
              }
              scrollBy(
                  bounds.y < room
                      ? bounds.y - room
                      : Math.max(0, bounds.y + Math.min(bounds.height, room) + room - getHeight()));
            });
  }

  void scrollBy(int pixels) {
    scrollTo(topLine, topOffset + pixels);
  }

  @Override
  public void doLayout() {
    if (laidWidth != getWidth()) {
      laidWidth = getWidth();
      laidOut.clear();
      homes.clear();
    }
    scrollBy(0);
    Runnable waiting = pending;
    pending = null;
    if (waiting != null) {
      waiting.run();
    }
  }

  private void scrollTo(int line, int offset) {
    if (rows == null || getHeight() == 0) {
      return;
    }
    int before = topLine * 31 + topOffset;
    fill(rows, line, offset);
    Shown last = shown.get(shown.size() - 1);
    int slack = getHeight() * 3 / 4 - last.y() - last.row().height();
    if (slack > 0) {
      fill(rows, topLine, topOffset - slack);
    }
    laidOut
        .values()
        .retainAll(
            shown.stream()
                .map(Shown::row)
                .collect(
                    Collectors.toCollection(
                        () -> Collections.newSetFromMap(new IdentityHashMap<>()))));
    placeFigures();
    adjusting = true;
    int lines = rows.lineOf(shown.get(shown.size() - 1).row().lines().end()) + 1 - topLine;
    vertical.setValues(topLine, lines, 0, rows.lineCount());
    vertical.setBlockIncrement(Math.max(1, lines - 1));
    widest = Math.max(widest, shown.stream().mapToInt(at -> at.row().width()).max().orElse(0));
    int room = getWidth() - gutter();
    horizontal.setValues(horizontal.getValue(), room, 0, Math.max(room, widest + 4 * margin()));
    horizontal.setBlockIncrement(room);
    adjusting = false;
    if (before != topLine * 31 + topOffset) {
      scrolls.fire();
    }
    repaint();
  }

  /** Finds the row that {@code offset} pixels from a line lead to, and lays out from there down. */
  private void fill(Rows from, int line, int offset) {
    Row row = rowAt(from, line);
    int y = -offset;
    while (y > 0 && row.lines().start() > 0) {
      row = rowAt(from, from.lineOf(row.lines().start()) - 1);
      y -= row.height();
    }
    y = Math.min(0, y);
    List<Shown> inSight = new ArrayList<>();
    while (true) {
      int next = from.lineOf(row.lines().end()) + 1;
      if (y + row.height() > 0 || y >= 0 || next >= from.lineCount()) {
        inSight.add(new Shown(row, y));
      }
      y += row.height();
      if (y >= getHeight() || next >= from.lineCount()) {
        break;
      }
      row = rowAt(from, next);
    }
    shown = inSight;
    topLine = from.lineOf(shown.get(0).row().lines().start());
    topOffset = -shown.get(0).y();
  }

  private Row rowAt(Rows from, int line) {
    Map.Entry<Integer, Row> known = laidOut.floorEntry(line);
    if (known != null && from.lineOf(known.getValue().lines().end()) >= line) {
      return known.getValue();
    }
    Row row = from.at(line, getWidth() - gutter());
    row.figures().forEach(figure -> homes.put(figure, figure.getLocation()));
    laidOut.put(from.lineOf(row.lines().start()), row);
    return row;
  }

  private void placeFigures() {
    paper.setBounds(gutter(), 0, getWidth() - gutter(), getHeight());
    paper.removeAll();
    homes.keySet().retainAll(shown.stream().flatMap(at -> at.row().figures().stream()).toList());
    for (Shown at : shown) {
      for (JComponent figure : at.row().figures()) {
        Point home = Objects.requireNonNull(homes.get(figure));
        figure.setLocation(home.x - horizontal.getValue(), home.y + at.y());
        paper.add(figure);
        figure.validate();
      }
    }
  }

  private Optional<Shown> shownAt(Point point) {
    return shown.stream()
        .filter(at -> at.y() <= point.y && point.y < at.y() + at.row().height())
        .findFirst();
  }

  private Point inRow(Point point, Shown at) {
    return new Point(point.x - gutter() + horizontal.getValue(), point.y - at.y());
  }

  private int gutter() {
    return rows == null ? 0 : new Gutter(rows.spelling().style(), rows.lineCount()).width();
  }

  private int margin() {
    return getFont().getSize() / 2;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (rows == null) {
      return;
    }
    Style style = rows.spelling().style();
    Painter painter = new Painter(style, horizontal.getMaximum() - margin(), selected, pointed);
    for (Shown at : shown) {
      if (at.row().height() > 0 && graphics.hitClip(0, at.y(), getWidth(), at.row().height())) {
        Graphics2D g = Style.smooth(graphics);
        g.translate(0, at.y());
        new Gutter(style, rows.lineCount())
            .paint(
                g, at.row(), painter.baseline(at.row()), faultyLines.contains(at.row().number()));
        g.clipRect(gutter() - 2, 0, getWidth(), at.row().height());
        g.translate(gutter() - horizontal.getValue(), 0);
        painter.paint(g, at.row());
        g.dispose();
      }
    }
  }
}
