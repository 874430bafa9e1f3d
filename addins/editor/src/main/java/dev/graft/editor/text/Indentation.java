package dev.graft.editor.text;

import java.util.Optional;

/** Reads a file's way of indenting from its text. */
final class Indentation {
  private static final int SAMPLE_LINES = 2000;
  private static final int WIDEST = 8;

  private Indentation() {}

  /** One level: a tab, or the most common step in spaces. Empty when no line is indented. */
  static Optional<String> of(String text) {
    int tabs = 0;
    int spaces = 0;
    int previous = 0;
    int[] steps = new int[WIDEST + 1];
    for (String line : text.lines().filter(each -> !each.isBlank()).limit(SAMPLE_LINES).toList()) {
      int width = leading(line).length();
      if (line.startsWith("\t")) {
        tabs++;
      } else if (width != previous + 1) { // one space aligns, as in block comments
        spaces += width > 0 ? 1 : 0;
        if (width > previous && width - previous <= WIDEST) {
          steps[width - previous]++;
        }
        previous = width;
      }
    }
    if (tabs > spaces) {
      return Optional.of("\t");
    }
    int best = 0;
    for (int step = 2; step <= WIDEST; step++) {
      // Continuation lines often go in by two levels, and can outnumber the blocks.
      boolean doubled = step == best * 2 && steps[step] <= steps[best] * 3;
      if (steps[step] > steps[best] && !doubled) {
        best = step;
      }
    }
    return best == 0 ? Optional.empty() : Optional.of(" ".repeat(best));
  }

  /** The spaces and tabs that a line starts with. */
  static String leading(String line) {
    int end = 0;
    while (end < line.length() && (line.charAt(end) == ' ' || line.charAt(end) == '\t')) {
      end++;
    }
    return line.substring(0, end);
  }
}
