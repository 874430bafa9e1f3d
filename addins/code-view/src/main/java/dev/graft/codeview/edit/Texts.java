package dev.graft.codeview.edit;

import dev.graft.language.api.Span;

/** Questions about the lines of a text. */
public final class Texts {
  private Texts() {}

  public static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  public static int lineEnd(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  public static String indentAt(String text, int offset) {
    int start = lineStart(text, offset);
    return text.substring(start, skipSpaces(text, start));
  }

  public static boolean startsLine(String text, int offset) {
    int at = offset;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  public static boolean endsLine(String text, int offset) {
    int at = skipSpaces(text, offset);
    return at == text.length() || text.charAt(at) == '\n';
  }

  public static int skipSpaces(String text, int offset) {
    int at = offset;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The span without the white space at its ends. */
  public static Span trimmed(String text, Span span) {
    int start = span.start();
    int end = span.end();
    while (end > start && text.charAt(end - 1) <= ' ') {
      end--;
    }
    while (start < end && text.charAt(start) <= ' ') {
      start++;
    }
    return new Span(start, end);
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
