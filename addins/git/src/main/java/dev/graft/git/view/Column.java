package dev.graft.git.view;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.function.IntSupplier;
import javax.swing.JPanel;
import javax.swing.text.JTextComponent;

/** A strip beside a text, which paints something for each line in sight. */
@SuppressWarnings("serial")
class Column extends JPanel {
  /** Lines count from 0, and {@code place} is the line's part of the column. */
  interface Painter {
    void paint(Graphics2D g, int line, Rectangle place);
  }

  private final JTextComponent text;
  private final transient IntSupplier width;
  private final transient Painter painter;

  Column(JTextComponent text, IntSupplier width, Painter painter) {
    this.text = text;
    this.width = width;
    this.painter = painter;
  }

  static void write(Graphics2D g, String words, Rectangle place) {
    FontMetrics metrics = g.getFontMetrics();
    g.drawString(
        words, place.x, place.y + (place.height - metrics.getHeight()) / 2 + metrics.getAscent());
  }

  /** -1 below the last. */
  final int lineAt(Point point) {
    int[] found = {-1};
    Lines.inSight(text, new Rectangle(0, point.y, 1, 1), (line, place) -> found[0] = line);
    return found[0];
  }

  @Override
  public boolean isOpaque() {
    return false;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        width.getAsInt(), Math.max(text.getHeight(), text.getPreferredSize().height));
  }

  @Override
  public Dimension getMaximumSize() {
    return new Dimension(width.getAsInt(), Integer.MAX_VALUE);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setFont(text.getFont());
    Lines.inSight(
        text,
        g.getClipBounds(),
        (line, place) ->
            painter.paint(g, line, new Rectangle(0, place.y, getWidth(), place.height)));
    g.dispose();
  }
}
