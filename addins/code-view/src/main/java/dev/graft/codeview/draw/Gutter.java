package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook.Ink;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** The line numbers, and the arrows that fold blocks. */
public record Gutter(Style style, int lineCount) {
  public int width() {
    return style.metrics().charWidth('0') * (Math.max(3, String.valueOf(lineCount).length()) + 4);
  }

  public void paint(Graphics2D g, Row row, int baseline, boolean faulty) {
    FontMetrics metrics = style.metrics();
    if (row.band().height < metrics.getHeight()) {
      return;
    }
    int digit = metrics.charWidth('0');
    String number = String.valueOf(row.number());
    g.setFont(faulty ? style.code().deriveFont(Font.BOLD) : style.code());
    g.setColor(faulty ? style.error() : style.colour(Ink.NUMBERS));
    g.drawString(number, width() - 3 * digit - metrics.stringWidth(number), baseline);
    if (row.header() != null) {
      Path2D arrow = new Path2D.Double();
      double size = digit / 2.0;
      arrow.moveTo(-size, -size / 2);
      arrow.lineTo(0, size / 2);
      arrow.lineTo(size, -size / 2);
      AffineTransform place =
          AffineTransform.getTranslateInstance(
              width() - 1.5 * digit, baseline - metrics.getAscent() / 3.0);
      place.quadrantRotate(row.folded() ? -1 : 0);
      g.setColor(style.colour(row.folded() ? Ink.TEXT : Ink.NUMBERS));
      g.draw(place.createTransformedShape(arrow));
    }
  }
}
