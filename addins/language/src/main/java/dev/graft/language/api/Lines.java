package dev.graft.language.api;

/** Questions about the line that holds an offset, in a text whose lines end in {@code \n}. */
public final class Lines {
  private Lines() {}

  public static int start(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The offset of the line break, or the end of the text. */
  public static int end(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** The spaces and tabs with which the line begins. */
  public static String indentAt(String text, int offset) {
    int start = start(text, offset);
    return text.substring(start, skipSpaces(text, start));
  }

  /** Whether only spaces and tabs stand before the offset on its line. */
  public static boolean startsLine(String text, int offset) {
    int at = offset;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  /** Whether only spaces and tabs follow. */
  public static boolean endsLine(String text, int offset) {
    int at = skipSpaces(text, offset);
    return at == text.length() || text.charAt(at) == '\n';
  }

  /** The offset after the spaces and tabs that stand at this one. */
  public static int skipSpaces(String text, int offset) {
    int at = offset;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
