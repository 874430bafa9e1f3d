package dev.graft.codeview.edit;

import dev.graft.language.api.Span;

/** Questions about the white space of a text. */
public final class Texts {
  private Texts() {}

  /** The span without the white space at its ends. */
  public static Span trimmed(String text, Span span) {
    int start = span.start();
    int end = span.end();
    while (end > start && text.charAt(end - 1) <= ' ') {
      end--;
    }
    while (start < end && text.charAt(start) <= ' ') {
      start++;
    }
    return new Span(start, end);
  }
}
