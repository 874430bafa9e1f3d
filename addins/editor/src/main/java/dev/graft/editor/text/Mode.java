package dev.graft.editor.text;

/** How much the editor does for a text; less as the text gets harder to keep up with. */
public enum Mode {
  FULL(""),
  LARGE(
      "This file is large, so folding, bracket matching and wrapping are off, as are checks and proposals while you type."),
  PLAIN("This file is very large or has very long lines, so it is shown as plain text.");

  static final int LONG_LINE = 10_000;
  private static final int LARGE_LINES = 20_000;
  private static final int LARGE_CHARS = 1_000_000;
  private static final int PLAIN_LINES = 100_000;
  private static final int PLAIN_CHARS = 4_000_000;

  private final String explanation;

  Mode(String explanation) {
    this.explanation = explanation;
  }

  /** What to tell the user; empty when nothing is off. */
  public String explanation() {
    return explanation;
  }

  public static Mode of(String text) {
    return adding(text, 0, 1, 0);
  }

  /** The mode after {@code text} is put into a line of a document with these measures. */
  static Mode adding(String text, int chars, int lines, int lineLength) {
    int allLines = lines;
    int longest = 0;
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      longest = Math.max(longest, end - start);
      start = end + 1;
      allLines++;
    }
    longest = Math.max(longest, text.length() - start) + lineLength;
    int allChars = chars + text.length();
    if (longest > LONG_LINE || allChars > PLAIN_CHARS || allLines > PLAIN_LINES) {
      return PLAIN;
    }
    return allChars > LARGE_CHARS || allLines > LARGE_LINES ? LARGE : FULL;
  }
}
