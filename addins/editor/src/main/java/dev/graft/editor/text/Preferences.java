package dev.graft.editor.text;

import dev.graft.core.api.Settings;
import dev.graft.editor.files.Detector;
import java.awt.Font;
import java.nio.charset.Charset;
import javax.swing.UIManager;
import javax.swing.text.StyleContext;

/**
 * The editor's settings, with their defaults and limits.
 *
 * @param font a family, or empty for the theme's
 * @param fontSize in points, or 0 for the theme's
 * @param zoom points added to the size
 * @param tabs whether files that show no indentation yet get tabs
 */
public record Preferences(
    String font,
    int fontSize,
    int zoom,
    int tabWidth,
    boolean tabs,
    boolean wrap,
    boolean whitespace,
    boolean lineNumbers,
    Charset fallbackEncoding) {
  public static final String PREFIX = "editor.";
  public static final String FONT = "editor.font";
  public static final String FONT_SIZE = "editor.fontSize";
  public static final String ZOOM = "editor.zoom";
  public static final String TAB_WIDTH = "editor.tabWidth";
  public static final String TABS = "editor.tabs";
  public static final String WRAP = "editor.wrap";
  public static final String WHITESPACE = "editor.whitespace";
  public static final String LINE_NUMBERS = "editor.lineNumbers";
  public static final String FALLBACK_ENCODING = "editor.fallbackEncoding";

  public static final int MIN_FONT_SIZE = 6;
  public static final int MAX_FONT_SIZE = 72;
  public static final int MAX_TAB_WIDTH = 16;

  public static Preferences of(Settings settings) {
    return new Preferences(
        settings.get(FONT).orElse("").strip(),
        settings.getInt(FONT_SIZE, 0),
        settings.getInt(ZOOM, 0),
        Math.max(1, Math.min(settings.getInt(TAB_WIDTH, 4), MAX_TAB_WIDTH)),
        settings.getBoolean(TABS, false),
        settings.getBoolean(WRAP, false),
        settings.getBoolean(WHITESPACE, false),
        settings.getBoolean(LINE_NUMBERS, true),
        settings
            .get(FALLBACK_ENCODING)
            .flatMap(Detector::asciiSuperset)
            .orElseGet(() -> Charset.forName("windows-1252")));
  }

  public static Font themeFont() {
    Font font = UIManager.getFont("Graft.codeFont");
    return font == null ? new Font(Font.MONOSPACED, Font.PLAIN, 13) : font;
  }

  /** The font's size with {@code points} of zoom, within its limits. */
  public int sizeAt(int points) {
    int size = (fontSize > 0 ? fontSize : themeFont().getSize()) + points;
    return Math.max(MIN_FONT_SIZE, Math.min(size, MAX_FONT_SIZE));
  }

  Font codeFont() {
    // A style context adds fallback fonts for the characters that a family lacks.
    Font family = font.isEmpty() ? themeFont() : new StyleContext().getFont(font, Font.PLAIN, 1);
    return family.deriveFont((float) sizeAt(zoom));
  }
}
