package dev.graft.solution.edit;

/** A piece of an XML document, exactly as it was written. */
interface Token {
  void writeTo(StringBuilder out);

  /** Anything but an element: one line end, a run of blanks, a comment, or other text. */
  record Text(String written) implements Token {
    @Override
    public void writeTo(StringBuilder out) {
      out.append(written);
    }
  }

  default boolean isLineEnd() {
    return this instanceof Text text
        && (text.written().startsWith("\n") || text.written().startsWith("\r"));
  }

  default boolean isBlanks() {
    return this instanceof Text text
        && (text.written().startsWith(" ") || text.written().startsWith("\t"));
  }
}
