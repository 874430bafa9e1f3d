package dev.graft.query.lang;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that may be written at a place.
 *
 * @param parameter what stands in its brackets, or empty if it has none
 * @param type what it gives
 */
public record Proposal(String name, Role role, String parameter, String type, String description) {
  /** What a proposal is. */
  public enum Role {
    KEYWORD,
    DOMAIN,
    VARIABLE,
    MEMBER
  }

  /** Words of the grammar. */
  public static List<Proposal> keywords(String... words) {
    return Stream.of(words).map(word -> new Proposal(word, Role.KEYWORD, "", "", "")).toList();
  }
}
