package dev.graft.language.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The proposals for one place.
 *
 * @param start where the word being completed starts; from there to the caret is replaced
 * @param items in any order; they need not be filtered by that word
 * @param partial whether some were left out, so that each further letter must ask again
 */
public record Completions(int start, List<Completion> items, boolean partial) {
  public static final Completions NONE = new Completions(0, List.of(), false);

  /** The items that match {@code typed}, in the order in which the editor lists them. */
  public List<Completion> ranked(String typed) {
    record Match(Completion item, int quality) {}
    List<Match> matches = new ArrayList<>();
    for (Completion item : items) {
      int quality = CamelHumps.quality(typed, item.name());
      if (quality > 0) {
        matches.add(new Match(item, quality));
      }
    }
    matches.sort(
        Comparator.comparingInt((Match match) -> -match.quality())
            .thenComparing(match -> match.item().relevance(), Comparator.reverseOrder())
            .thenComparing(match -> match.item().name(), String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(match -> match.item().detail().length()));
    return matches.stream().map(Match::item).toList();
  }
}
