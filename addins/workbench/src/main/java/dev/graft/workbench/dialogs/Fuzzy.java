package dev.graft.workbench.dialogs;

import java.util.ArrayList;
import java.util.List;

/** Ranks names by a few typed letters: {@code strut} and {@code SU} both find StringUtils. */
public final class Fuzzy {
  private static final int SHOWN = 200;
  private static final int NO_MATCH = Integer.MIN_VALUE;

  private record Scored(Candidate candidate, int score) {}

  private Fuzzy() {}

  /** The best matches first; equals keep their order. */
  public static List<Candidate> best(List<Candidate> candidates, String typed) {
    String query = typed.replace(" ", "").replace('\\', '/');
    if (query.isEmpty()) {
      return candidates;
    }
    List<Scored> found = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int score = score(query, candidate.name());
      if (score == NO_MATCH) {
        score = score(query, candidate.fullName());
        score = score == NO_MATCH ? score : score - 10_000;
      }
      if (score != NO_MATCH) {
        found.add(new Scored(candidate, score));
      }
    }
    found.sort((a, b) -> Integer.compare(b.score(), a.score()));
    return found.stream().limit(SHOWN).map(Scored::candidate).toList();
  }

  private static int score(String query, String name) {
    int earliest = match(query, name, false);
    return earliest == NO_MATCH
        ? NO_MATCH
        : Math.max(earliest, match(query, name, true)) * 10 - Math.min(name.length(), 99);
  }

  /** With {@code byWords}, a letter either follows the last one or starts a word. */
  private static int match(String query, String name, boolean byWords) {
    int score = 0;
    int next = 0;
    int last = -1;
    for (int at = 0; at < name.length() && next < query.length(); at++) {
      if (Character.toLowerCase(name.charAt(at)) == Character.toLowerCase(query.charAt(next))) {
        int bonus = (at == last + 1 ? 10 : 0) + (startsWord(name, at) ? 8 : 0);
        if (bonus > 0 || !byWords) {
          score += bonus;
          last = at;
          next++;
        }
      }
    }
    return next == query.length() ? score : NO_MATCH;
  }

  private static boolean startsWord(String name, int at) {
    return at == 0
        || !Character.isLetterOrDigit(name.charAt(at - 1))
        || (Character.isUpperCase(name.charAt(at)) && !Character.isUpperCase(name.charAt(at - 1)));
  }
}
