package dev.graft.queryui.pictures;

import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** A row for each user and a column for each used. Cycles are red, and each tangle has a frame. */
@SuppressWarnings("serial")
final class Matrix extends Picture {
  private final Dependencies graph;
  private final Clicks clicks;
  private final List<String> labels;
  private final List<Spot> cells = new ArrayList<>();
  private final int cell;
  private final int left;
  private final int top;

  Matrix(Dependencies graph, Clicks clicks) {
    super("Dependency matrix");
    this.graph = graph;
    this.clicks = clicks;
    labels = labels(graph.nodes());
    FontMetrics metrics = getFontMetrics(getFont());
    int widest = labels.stream().mapToInt(metrics::stringWidth).max().orElse(0) + 16;
    cell = metrics.getHeight() + (labels.size() > 12 ? 4 : 12);
    left = Math.min(widest, cell * 11);
    top = Math.min(widest, cell * 5);
    graph.edges().forEach(edge -> cells.add(clicks.on(graph, edge, box(edge.user(), edge.used()))));
    setPreferredSize(
        new Dimension(left + labels.size() * cell + 8, top + labels.size() * cell + 8));
  }

  private Rectangle box(int row, int column) {
    return new Rectangle(left + column * cell, top + row * cell, cell, cell);
  }

  @Override
  List<Spot> spots() {
    Rectangle view = getVisibleRect();
    List<Spot> spots = new ArrayList<>(cells);
    for (int i = 0; i < labels.size(); i++) {
      Element node = graph.nodes().get(i);
      spots.add(clicks.on(node, new Rectangle(view.x, top + i * cell, left, cell), node::fullName));
      spots.add(clicks.on(node, new Rectangle(left + i * cell, view.y, cell, top), node::fullName));
    }
    return spots;
  }

  @Override
  void reveal(Rectangle area) {
    // Clear of the headings, which stay in place.
    super.reveal(
        area.union(
            new Rectangle(
                area.width > cell ? area.x : area.x - left,
                area.height > cell ? area.y : area.y - top,
                1,
                1)));
  }

  @Override
  void draw(Graphics2D g, Palette palette) {
    int size = labels.size();
    int row =
        selection() instanceof Dependencies.Edge edge
            ? edge.user()
            : selection() instanceof Element node ? graph.nodes().indexOf(node) : -1;
    int column = selection() instanceof Dependencies.Edge edge ? edge.used() : row;
    if (row >= 0) {
      g.setColor(palette.tint(palette.use(), 0.1));
      g.fillRect(left, top + row * cell, size * cell, cell);
      g.fillRect(left + column * cell, top, cell, size * cell);
    }
    g.setColor(palette.line());
    for (int i = 0; i <= size; i++) {
      g.drawLine(left, top + i * cell, left + size * cell, top + i * cell);
      g.drawLine(left + i * cell, top, left + i * cell, top + size * cell);
      if (i < size) {
        g.fill(box(i, i));
      }
    }
    g.setFont(getFont().deriveFont(getFont().getSize2D() * 0.82f));
    graph.edges().forEach(edge -> drawCell(g, palette, edge));
    g.setStroke(new BasicStroke(2));
    g.setColor(palette.cycle());
    for (List<Element> tangle : graph.tangles()) {
      int first = graph.nodes().indexOf(tangle.get(0));
      g.drawRect(
          left + first * cell + 1,
          top + first * cell + 1,
          tangle.size() * cell - 1,
          tangle.size() * cell - 1);
    }
    if (row != column) {
      g.setColor(palette.ink());
      g.draw(box(row, column));
    }
    g.setFont(getFont());
    drawHeadings(g, palette, row, column);
  }

  private void drawCell(Graphics2D g, Palette palette, Dependencies.Edge edge) {
    Rectangle box = box(edge.user(), edge.used());
    if (g.hitClip(box.x, box.y, cell, cell)) {
      // Below the diagonal are the uses that run against the layers: those to cut.
      double strength =
          edge.used() < edge.user() ? 0.7 : 0.18 + Math.min(0.25, Math.log1p(edge.weight()) / 22);
      g.setColor(palette.tint(edge.cyclic() ? palette.cycle() : palette.use(), strength));
      g.fillRect(box.x + 1, box.y + 1, cell - 1, cell - 1);
      String text =
          edge.weight() > 999 ? edge.weight() / 1000 + "k" : String.valueOf(edge.weight());
      g.setColor(palette.ink());
      g.drawString(
          text,
          box.x + (cell + 1 - g.getFontMetrics().stringWidth(text)) / 2,
          box.y + (cell + g.getFontMetrics().getAscent()) / 2 - 1);
    }
  }

  private void drawHeadings(Graphics2D g, Palette palette, int row, int column) {
    Rectangle view = getVisibleRect();
    FontMetrics metrics = g.getFontMetrics();
    g.setColor(palette.paper());
    g.fillRect(view.x, view.y, left, view.height);
    g.fillRect(view.x, view.y, view.width, top);
    int baseline = (cell + metrics.getAscent()) / 2 - 1;
    for (int i = 0; i < labels.size(); i++) {
      int offset = i * cell;
      if (offset + cell / 3 >= view.y && offset < view.y + view.height) {
        String text = fitted(labels.get(i), metrics, left - 14);
        g.setColor(i == row ? palette.use() : palette.ink());
        g.drawString(text, view.x + left - 7 - metrics.stringWidth(text), top + offset + baseline);
      }
      if (offset + cell / 3 >= view.x && offset < view.x + view.width) {
        Graphics2D turned = (Graphics2D) g.create();
        turned.translate(left + offset + baseline, view.y + top - 7);
        turned.rotate(-Math.PI / 2);
        turned.setColor(i == column ? palette.use() : palette.ink());
        turned.drawString(fitted(labels.get(i), metrics, top - 14), 0, 0);
        turned.dispose();
      }
    }
  }
}
