package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook;
import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.language.api.SyntaxNode.Category;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** The fonts, colours and distances of one theme, font size and set of options. */
public final class Style {
  private final Options options;
  private final JComponent measure;
  private final Font code;
  private final FontMetrics metrics;
  private final Font prose;
  private final Color background;
  private final int tabWidth;
  private final boolean dark;
  private final Map<Ink, Color> inks = new EnumMap<>(Ink.class);

  /** Text is measured as {@code measure} would paint it. */
  public Style(CodeLook look, Options options, JComponent measure) {
    this.options = options;
    this.measure = measure;
    code = look.font();
    metrics = measure.getFontMetrics(code);
    prose = UIManager.getFont("Label.font").deriveFont(code.getSize2D());
    background = look.background();
    tabWidth = look.tabWidth();
    dark = background.getGreen() < 128;
    for (Ink ink : Ink.values()) {
      inks.put(ink, look.colour(ink));
    }
  }

  public Options options() {
    return options;
  }

  public Font code() {
    return code;
  }

  public Font prose() {
    return prose;
  }

  public FontMetrics metrics() {
    return metrics;
  }

  public FontMetrics metrics(Font font) {
    return measure.getFontMetrics(font);
  }

  public Color background() {
    return background;
  }

  int tabWidth() {
    return tabWidth;
  }

  public Color colour(Ink ink) {
    return Objects.requireNonNull(inks.get(ink));
  }

  /** A distance that is this many pixels at a font size of 13. */
  public int scaled(int pixels) {
    return Math.round(pixels * code.getSize2D() / 13);
  }

  public Color accent() {
    return themed("Component.accentColor", Ink.METHOD);
  }

  public Color error() {
    Color color = UIManager.getColor("Actions.Red");
    return color == null ? Color.RED : color;
  }

  /** Opaque, so that tints do not add up in deep code, and paint quickly. */
  public Color tint(Category category, boolean lit) {
    double strength =
        (category == Category.STATEMENT || category == Category.TYPE ? 0.04 : 0.07)
            + (dark ? 0.02 : 0);
    return blend(hue(category), (options.tints() ? strength : 0) + (lit ? 0.11 : 0));
  }

  public Color border(Category category, boolean lit) {
    return blend(
        hue(category),
        lit
            ? 0.85
            : category == Category.STATEMENT || category == Category.EXPRESSION ? 0.24 : 0.4);
  }

  /** The background with a share of a colour in it. */
  public Color blend(Color colour, double share) {
    return new Color(
        (int) (background.getRed() + (colour.getRed() - background.getRed()) * share),
        (int) (background.getGreen() + (colour.getGreen() - background.getGreen()) * share),
        (int) (background.getBlue() + (colour.getBlue() - background.getBlue()) * share));
  }

  /** A copy of the graphics that smooths shapes, and text as the desktop does. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING,
        Objects.requireNonNullElse(
            UIManager.get(RenderingHints.KEY_TEXT_ANTIALIASING),
            RenderingHints.VALUE_TEXT_ANTIALIAS_ON));
    return g;
  }

  private Color themed(String key, Ink otherwise) {
    Color color = UIManager.getColor(key);
    return color == null ? colour(otherwise) : color;
  }

  private Color hue(Category category) {
    return switch (category) {
      case TYPE -> colour(Ink.TYPE);
      case METHOD, ELEMENT -> colour(Ink.METHOD);
      case VARIABLE -> colour(Ink.FIELD);
      case BRANCH, ATTRIBUTE -> new Color(dark ? 0xE3B45E : 0xC98500);
      case LOOP -> colour(Ink.STRING);
      case EXPRESSION -> colour(Ink.KEYWORD);
      case FILE, STATEMENT, OTHER -> colour(Ink.COMMENT);
    };
  }
}
