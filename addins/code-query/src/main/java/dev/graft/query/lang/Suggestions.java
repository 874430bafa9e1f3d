package dev.graft.query.lang;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds what a misspelt name may have meant. */
public final class Suggestions {
  private static final int MAX_LENGTH = 200;

  /** What other query languages call things. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "classes",
          "Types",
          "namespaces",
          "Packages",
          "justmycode",
          "MyCode",
          "size",
          "count",
          "filter",
          "where",
          "map",
          "select",
          "limit",
          "take",
          "loc",
          "linesOfCode",
          "and",
          "&&",
          "or",
          "||");

  private Suggestions() {}

  public static Optional<String> nearest(String wrong, Collection<String> names) {
    String lower = wrong.toLowerCase(Locale.ROOT);
    String alias = ALIASES.get(lower);
    if (alias != null && names.contains(alias)) {
      return Optional.of(alias);
    }
    String best = null;
    int least = Math.max(1, wrong.length() / 3) + 1;
    for (String name : names) {
      String other = name.toLowerCase(Locale.ROOT);
      int distance = distance(lower, other);
      if (Math.min(lower.length(), other.length()) > 3
          && (lower.contains(other) || other.contains(lower))) {
        distance = Math.min(distance, Math.max(1, wrong.length() / 3));
      }
      if (distance < least && distance < wrong.length() && !name.equals(wrong)) {
        least = distance;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The insertions, deletions, changes and swaps of neighbours that turn one into the other. */
  static int distance(String one, String other) {
    if (one.length() > MAX_LENGTH || other.length() > MAX_LENGTH) {
      return MAX_LENGTH;
    }
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }

  /** The user's text, short enough for a message. */
  public static String clip(String text) {
    return text.length() > 120 ? text.substring(0, 120) + "..." : text;
  }
}
