package dev.graft.language.api;

import java.util.List;
import java.util.Optional;

/** Proposes what may be typed. The editor filters and ranks with {@link Completions#ranked}. */
public interface Completer {
  /** Nothing should be proposed where prose is typed, as in comments and strings. */
  Completions complete(Request request, int offset);

  /**
   * Whether typing {@code typed} opens the list without being asked. It is called on the event
   * thread.
   */
  default boolean opensOn(char typed) {
    return typed == '.' || Character.isLetter(typed);
  }

  /**
   * What else accepting a proposal changes in the request's document, such as an import. The edits
   * must keep clear of the word being completed.
   */
  default List<TextEdit> extraEdits(Request request, Completion accepted) {
    return List.of();
  }

  /** Shown beside the list for the selected proposal. */
  default Optional<Documentation> describe(Request request, Completion selected) {
    return Optional.empty();
  }
}
