package dev.graft.testing.run;

import java.util.ArrayList;
import java.util.List;

/** Compares an expected text with an actual one, line by line. */
public final class Diff {
  private static final long MAX_CELLS = 4_000_000;

  /**
   * A line that only the expected text has ({@code -}), only the actual ({@code +}), or both (a
   * space).
   *
   * @param start where it begins to differ from its counterpart, and {@code end} where that stops
   */
  public record Line(char sign, String text, int start, int end) {}

  private Diff() {}

  public static List<Line> of(TestNode.Comparison comparison) {
    String[] expected = comparison.expected().replace("\r", "␍").split("\n", -1);
    String[] actual = comparison.actual().replace("\r", "␍").split("\n", -1);
    int[][] common = commonLines(expected, actual);
    List<Line> lines = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (int e = 0, a = 0; e < expected.length || a < actual.length; ) {
      if (e < expected.length && a < actual.length && expected[e].equals(actual[a])) {
        flush(removed, added, lines);
        lines.add(new Line(' ', expected[e++], 0, 0));
        a++;
      } else if (a == actual.length
          || (e < expected.length
              && (common.length == 0
                  ? removed.size() <= added.size()
                  : common[e + 1][a] >= common[e][a + 1]))) {
        removed.add(expected[e++]);
      } else {
        added.add(actual[a++]);
      }
    }
    flush(removed, added, lines);
    return lines;
  }

  /**
   * The longest common subsequences from each pair of places on; none for texts too long for that.
   */
  private static int[][] commonLines(String[] expected, String[] actual) {
    if ((long) expected.length * actual.length > MAX_CELLS) {
      return new int[0][];
    }
    int[][] common = new int[expected.length + 1][actual.length + 1];
    for (int e = expected.length - 1; e >= 0; e--) {
      for (int a = actual.length - 1; a >= 0; a--) {
        common[e][a] =
            expected[e].equals(actual[a])
                ? common[e + 1][a + 1] + 1
                : Math.max(common[e + 1][a], common[e][a + 1]);
      }
    }
    return common;
  }

  private static void flush(List<String> removed, List<String> added, List<Line> lines) {
    for (int i = 0; i < removed.size(); i++) {
      lines.add(against('-', removed.get(i), i < added.size() ? added.get(i) : ""));
    }
    for (int i = 0; i < added.size(); i++) {
      lines.add(against('+', added.get(i), i < removed.size() ? removed.get(i) : ""));
    }
    removed.clear();
    added.clear();
  }

  private static Line against(char sign, String text, String other) {
    int shorter = Math.min(text.length(), other.length());
    int head = 0;
    while (head < shorter && text.charAt(head) == other.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && text.charAt(text.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    return new Line(sign, text, head, text.length() - tail);
  }
}
