package dev.graft.forms.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Stroke;
import javax.swing.UIManager;

/** The canvas's colours, from the theme, and the shapes that it draws more than once. */
final class Ink {
  private Ink() {}

  static Color accent() {
    return UIManager.getColor("Component.accentColor");
  }

  static Color faint(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  static Stroke dashes() {
    return new BasicStroke(
        1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0);
  }

  static Font small() {
    Font font = UIManager.getFont("Label.font");
    return font.deriveFont(font.getSize2D() * 0.82f);
  }

  static Graphics2D smooth(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return pen;
  }

  static void outline(Graphics2D pen, Rectangle area, Color color, Stroke stroke) {
    pen.setColor(color);
    pen.setStroke(stroke);
    pen.drawRect(area.x, area.y, area.width - 1, area.height - 1);
  }

  /** A few words on a pill, whose top left corner is given. */
  static void tag(Graphics2D pen, String text, int x, int y) {
    pen.setFont(small());
    FontMetrics metrics = pen.getFontMetrics();
    pen.setColor(UIManager.getColor("Button.default.background"));
    pen.fillRoundRect(x, y, metrics.stringWidth(text) + 12, metrics.getHeight() + 4, 8, 8);
    pen.setColor(UIManager.getColor("Button.default.foreground"));
    pen.drawString(text, x + 6, y + 2 + metrics.getAscent());
  }
}
