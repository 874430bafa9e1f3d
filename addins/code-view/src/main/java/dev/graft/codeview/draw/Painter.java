package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Paints rows, each with its top left corner at the origin.
 *
 * @param width where the outermost frames end
 */
public record Painter(
    Style style, int width, @Nullable SyntaxNode selected, @Nullable SyntaxNode pointed) {
  public void paint(Graphics2D graphics, Row row) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.clipRect(-style.scaled(4), 0, Short.MAX_VALUE, row.height());
    row.frames().forEach(frame -> paintFrame(g, row, frame));
    // Boxes inside the selected one would cut its outline to pieces.
    Optional<Row.Box> chosen =
        row.boxes().stream().filter(box -> box.node().equals(selected)).findFirst();
    row.boxes().stream()
        .filter(
            box ->
                chosen
                    .filter(outer -> outer.left() < box.left() && box.right() < outer.right())
                    .isEmpty())
        .forEach(box -> paintBox(g, row, box));
    paintUnshaped(g, row, pointed);
    paintUnshaped(g, row, selected);
    Rectangle band = row.band();
    g.setFont(style.code());
    for (Row.Run run : row.runs()) {
      g.setColor(style.colour(run.ink()));
      g.drawString(run.shown(), run.x(), baseline(row));
    }
    if (row.prose() != null) {
      row.prose().paint(g, band.x, band.y + style.scaled(3));
    }
    if (row.folded() && row.figures().isEmpty()) {
      g.setColor(style.colour(Ink.COMMENT));
      g.drawString(" …", band.x + band.width, baseline(row));
    }
    g.dispose();
  }

  public int baseline(Row row) {
    return row.band().y
        + (Math.min(row.band().height, style.metrics().getHeight() + style.scaled(8))
                - style.metrics().getHeight())
            / 2
        + style.metrics().getAscent();
  }

  private void paintFrame(Graphics2D g, Row row, Row.Frame frame) {
    int beyond = style.scaled(12);
    int top = frame.top() < 0 ? -beyond : frame.top();
    int right = Math.max(frame.left() + beyond, width - frame.depth() * style.scaled(4));
    Rectangle bounds =
        new Rectangle(
            frame.left(),
            top,
            right - frame.left(),
            (frame.bottom() < 0 ? row.height() + beyond : frame.bottom()) - top);
    paintShape(
        g, frame.node(), bounds, frame.top() < 0 && frame.bottom() < 0 ? 0 : style.scaled(10));
    if (row.divides() && frame.depth() == row.frames().size() - 1 && style.options().borders()) {
      g.setColor(style.border(frame.node().category(), false));
      g.fillRect(bounds.x + 2, row.band().y + 1, bounds.width - 4, 1);
    }
  }

  private void paintBox(Graphics2D g, Row row, Row.Box box) {
    int inset =
        style.scaled(
            Math.min(4, box.depth() == 0 && Shapes.isBlock(box.node()) ? 1 : box.depth() + 2));
    paintShape(
        g,
        box.node(),
        new Rectangle(
            box.left(),
            row.band().y + inset,
            box.right() - box.left(),
            row.band().height - 2 * inset),
        style.scaled(7));
  }

  private void paintShape(Graphics2D g, SyntaxNode node, Rectangle bounds, int arc) {
    boolean chosen = node.equals(selected);
    boolean lit = node.equals(pointed);
    Color fill = style.tint(node.category(), lit && !Shapes.isFramed(node));
    Color line =
        chosen
            ? style.accent()
            : lit || style.options().borders() ? style.border(node.category(), lit) : fill;
    outlined(
        g,
        bounds,
        arc,
        chosen && !Shapes.isFramed(node) ? style.blend(style.accent(), 0.16) : fill,
        line,
        chosen ? 2 : 1);
  }

  /** A node that has no shape of its own shows as a patch behind its tokens. */
  private void paintUnshaped(Graphics2D g, Row row, @Nullable SyntaxNode node) {
    if (node == null
        || node.category() == Category.FILE
        || row.frames().stream().anyMatch(frame -> frame.node().equals(node))
        || row.boxes().stream().anyMatch(box -> box.node().equals(node))) {
      return;
    }
    row.boundsOf(node.span())
        .ifPresent(
            bounds -> {
              boolean chosen = node.equals(selected);
              bounds.grow(style.scaled(2), -style.scaled(row.boxes().isEmpty() ? 0 : 2));
              Color hue = chosen ? style.accent() : style.colour(Ink.COMMENT);
              outlined(
                  g,
                  bounds,
                  style.scaled(6),
                  style.blend(hue, chosen ? 0.22 : 0.2),
                  chosen ? hue : style.blend(hue, 0.5),
                  1);
            });
  }

  // Most of a frame's rows have no corner, and plain rectangles fill many times faster.
  private static void outlined(
      Graphics2D g, Rectangle bounds, int arc, Color fill, Color line, int thickness) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    int cap = Math.min(arc, bounds.width / 2);
    g.setColor(line);
    g.fillRect(bounds.x + cap, bounds.y, bounds.width - 2 * cap, bounds.height);
    g.setColor(fill);
    int side = cap == 0 ? thickness : cap;
    g.fillRect(
        bounds.x + side,
        bounds.y + thickness,
        bounds.width - 2 * side,
        bounds.height - 2 * thickness);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int end = 0; end < 2 && cap > 0; end++) {
      Graphics2D part = (Graphics2D) g.create();
      int x = end == 0 ? bounds.x : bounds.x + bounds.width - 2 * cap;
      part.clipRect(x + end * cap, bounds.y, cap, bounds.height);
      part.setColor(line);
      part.fillRoundRect(x, bounds.y, 2 * cap, bounds.height, arc, arc);
      part.setColor(fill);
      part.fillRoundRect(
          x + thickness,
          bounds.y + thickness,
          2 * (cap - thickness),
          bounds.height - 2 * thickness,
          arc - 2 * thickness,
          arc - 2 * thickness);
      part.dispose();
    }
  }
}
