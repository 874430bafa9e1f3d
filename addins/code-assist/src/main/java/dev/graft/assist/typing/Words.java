package dev.graft.assist.typing;

import dev.graft.language.api.Span;

/** Finds words, as most languages spell them. */
final class Words {
  private Words() {}

  static boolean isPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  /** The word that an offset is in or at; empty if there is none. */
  static Span around(String text, int offset) {
    int start = offset;
    int end = offset;
    while (start > 0 && isPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isPart(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }
}
