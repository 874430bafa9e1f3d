package dev.graft.language.api;

/** Puts {@code text}, whose lines end in {@code \n}, in the place of a span. */
public record TextEdit(Span span, String text) {
  public TextEdit(int start, int end, String text) {
    this(new Span(start, end), text);
  }
}
