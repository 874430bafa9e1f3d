package dev.graft.editor.text;

import dev.graft.core.api.Severity;
import java.awt.Color;
import java.util.Locale;
import javax.swing.UIManager;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** The editor's colours. A theme may set each as {@code Graft.editor.NAME}, in lower case. */
public enum Palette {
  TEXT(0x22272E, 0xD3D8E0),
  COMMENT(0x6B7380, 0x8891A0),
  DOCUMENTATION(0x54775C, 0x7FA588),
  KEYWORD(0x8434C4, 0xC79BF2),
  TYPE(0x0A7285, 0x62C7D4),
  STRING(0x1B7A3A, 0x9BD18A),
  NUMBER(0xB3500E, 0xF0A870),
  ANNOTATION(0x8A6A00, 0xE3C878),
  TAG(0x1D5BC7, 0x7DB4F7),
  PUNCTUATION(0x4F5866, 0xA5AEBC),
  FAINT(0xC9CED6, 0x484E59),
  NUMBERS(0x8A919C, 0x6E7684),
  LINE(0xF2F5FA, 0x292D35),
  SELECTION(0xC4DBFB, 0x2F4C78),
  MATCH(0xFCE8A4, 0x4B4120),
  BRACKET(0xD5EBDD, 0x39504A),
  METHOD(0x1D5BC7, 0x7DB4F7),
  FIELD(0xA02C6B, 0xEE9CC3),
  PARAMETER(0x6B4E16, 0xDCC9A3),
  READ(0xE2E8F4, 0x343C4A),
  WRITE(0xF8E3E6, 0x4A3540);

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public Color color() {
    return themed("Graft.editor." + name().toLowerCase(Locale.ROOT), light, dark);
  }

  public static Color background() {
    return themed("Graft.editorBackground", 0xFFFFFF, 0x1E2127);
  }

  public static Color of(Severity severity) {
    return switch (severity) {
      case ERROR -> themed("Graft.error", 0xD13438, 0xF2707A);
      case WARNING -> themed("Graft.warning", 0xB07800, 0xE5B454);
      case INFO -> themed("Graft.link", 0x1D5BC7, 0x7DB4F7);
    };
  }

  static SyntaxScheme scheme() {
    SyntaxScheme scheme = new SyntaxScheme(false);
    for (int type = 0; type < scheme.getStyleCount(); type++) {
      scheme.setStyle(type, new Style(ofToken(type).color()));
    }
    return scheme;
  }

  // A copy, since Swing replaces the theme's own colour objects when the theme changes.
  private static Color themed(String key, int light, int dark) {
    Color color = UIManager.getColor(key);
    return new Color(
        color != null ? color.getRGB() : UIManager.getBoolean("laf.dark") ? dark : light);
  }

  private static Palette ofToken(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.MARKUP_COMMENT ->
          COMMENT;
      case TokenTypes.COMMENT_DOCUMENTATION -> DOCUMENTATION;
      case TokenTypes.RESERVED_WORD,
          TokenTypes.RESERVED_WORD_2,
          TokenTypes.DATA_TYPE,
          TokenTypes.MARKUP_DTD,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION ->
          KEYWORD;
      case TokenTypes.FUNCTION, TokenTypes.COMMENT_KEYWORD, TokenTypes.MARKUP_TAG_ATTRIBUTE -> TYPE;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.REGEX,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
          TokenTypes.MARKUP_CDATA,
          TokenTypes.ERROR_STRING_DOUBLE,
          TokenTypes.ERROR_CHAR ->
          STRING;
      case TokenTypes.LITERAL_BOOLEAN,
          TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.MARKUP_ENTITY_REFERENCE ->
          NUMBER;
      case TokenTypes.ANNOTATION, TokenTypes.PREPROCESSOR, TokenTypes.MARKUP_CDATA_DELIMITER ->
          ANNOTATION;
      case TokenTypes.MARKUP_TAG_NAME, TokenTypes.VARIABLE -> TAG;
      case TokenTypes.SEPARATOR, TokenTypes.OPERATOR, TokenTypes.MARKUP_TAG_DELIMITER ->
          PUNCTUATION;
      case TokenTypes.WHITESPACE -> FAINT;
      default -> TEXT;
    };
  }
}
