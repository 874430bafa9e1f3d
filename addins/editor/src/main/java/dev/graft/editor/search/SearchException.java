package dev.graft.editor.search;

import org.jspecify.annotations.Nullable;

/** A search that cannot be done, with a message for the user. */
final class SearchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SearchException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
