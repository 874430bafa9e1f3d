package dev.graft.language.api;

/** The characters of a text from {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no span: " + start + " to " + end);
    }
  }

  /** The empty span of a caret. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** Whether a caret at {@code offset} is in it or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
