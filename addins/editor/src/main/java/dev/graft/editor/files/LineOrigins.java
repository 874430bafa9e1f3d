package dev.graft.editor.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which old line each new line came from, in linear time: lines that occur once anchor the
 * match, which then spreads to their neighbours.
 */
final class LineOrigins {
  private final List<String> before;
  private final List<String> after;
  private final int[] origins;
  private final BitSet taken = new BitSet();

  private LineOrigins(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
    origins = new int[after.size()];
    Arrays.fill(origins, -1);
  }

  /** For each line of {@code after} its index in {@code before}, or -1 when it is new. */
  static int[] of(List<String> before, List<String> after) {
    LineOrigins match = new LineOrigins(before, after);
    Map<String, Integer> unique = new HashMap<>();
    for (int i = 0; i < before.size(); i++) {
      unique.merge(before.get(i), i, (first, second) -> -1);
    }
    for (int i = 0; i < after.size(); i++) {
      match.pair(i, unique.getOrDefault(after.get(i), -1), true);
    }
    match.spreadDown(true);
    match.spreadUp();
    match.spreadDown(false); // what is left between matches was edited in place
    return match.origins;
  }

  private void spreadDown(boolean onlyEqual) {
    for (int i = 0; i < origins.length; i++) {
      if (i == 0 || origins[i - 1] >= 0) {
        pair(i, i == 0 ? 0 : origins[i - 1] + 1, onlyEqual);
      }
    }
  }

  private void spreadUp() {
    for (int i = origins.length - 1; i >= 0; i--) {
      pair(i, (i == origins.length - 1 ? before.size() : origins[i + 1]) - 1, true);
    }
  }

  private void pair(int line, int origin, boolean onlyEqual) {
    boolean free = origins[line] < 0 && origin >= 0 && origin < before.size() && !taken.get(origin);
    if (free && (!onlyEqual || before.get(origin).equals(after.get(line)))) {
      origins[line] = origin;
      taken.set(origin);
    }
  }
}
