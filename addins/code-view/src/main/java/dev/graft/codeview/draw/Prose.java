package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook.Ink;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Words, set in lines of some width. */
public final class Prose {
  private record Placed(String text, Font font, Color colour, int x, int baseline) {}

  private final List<Placed> placed = new ArrayList<>();
  private final int width;
  private final int height;

  public Prose(List<Markup.Word> words, Style style, int room) {
    Map<Markup.Face, Font> fonts = new EnumMap<>(Markup.Face.class);
    FontMetrics plain = style.metrics(style.prose());
    int line = plain.getHeight();
    int x = 0;
    int y = 0;
    int widest = 0;
    for (Markup.Word word : words) {
      Font font = fonts.computeIfAbsent(word.face(), face -> fontOf(face, style));
      int length = style.metrics(font).stringWidth(word.text());
      x += word.gap() == Markup.Gap.SPACE ? plain.charWidth(' ') : 0;
      if (word.gap().compareTo(Markup.Gap.LINE) >= 0
          || (word.gap() == Markup.Gap.SPACE && x + length > room)) {
        y += line + (word.gap() == Markup.Gap.PARAGRAPH ? line / 3 : 0);
        x = word.indent() * style.scaled(18);
      }
      placed.add(
          new Placed(
              word.text(), font, style.colour(inkOf(word.face())), x, y + plain.getAscent()));
      x += length;
      widest = Math.max(widest, x);
    }
    width = widest;
    height = words.isEmpty() ? 0 : y + line;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void paint(Graphics2D g, int x, int y) {
    for (Placed word : placed) {
      if (g.hitClip(
          x,
          y + word.baseline() - 2 * word.font().getSize(),
          width + 1,
          3 * word.font().getSize())) {
        g.setFont(word.font());
        g.setColor(word.colour());
        g.drawString(word.text(), x + word.x(), y + word.baseline());
      }
    }
  }

  private static Font fontOf(Markup.Face face, Style style) {
    return switch (face) {
      case PLAIN, LINK -> style.prose();
      case BOLD, LABEL -> style.prose().deriveFont(Font.BOLD);
      case ITALIC -> style.prose().deriveFont(Font.ITALIC);
      case CODE -> style.code().deriveFont(style.code().getSize2D() * 0.93f);
    };
  }

  private static Ink inkOf(Markup.Face face) {
    return switch (face) {
      case CODE -> Ink.TEXT;
      case LINK -> Ink.METHOD;
      case LABEL -> Ink.COMMENT;
      default -> Ink.PUNCTUATION;
    };
  }
}
