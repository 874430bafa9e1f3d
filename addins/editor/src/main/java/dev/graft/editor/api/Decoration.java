package dev.graft.editor.api;

/** A look for the characters from {@code start} up to {@code end}. The theme gives the colours. */
public record Decoration(int start, int end, Style style) {
  /** Those up to {@code UNUSED} colour whole words; the rest are drawn around the text. */
  public enum Style {
    TYPE,
    METHOD,
    FIELD,
    CONSTANT,
    PARAMETER,
    VARIABLE,
    KEYWORD,
    UNUSED,
    /** Struck through. */
    DEPRECATED,
    /** A tint for a place where something is read. */
    READ,
    WRITE,
    /** A frame around a gap that is to be filled in. */
    GAP,
    /** Underlined. */
    LINK
  }
}
