package dev.graft.language.api;

import java.util.List;
import java.util.Set;

/** Tells what names mean, where the syntax alone cannot. */
public interface Highlighter {
  /** A name and its meaning. */
  record Highlight(Span span, Kind kind, Set<Trait> traits) {}

  /** A mention of the symbol at the caret; {@code write} if it declares or assigns it. */
  record Occurrence(Span span, boolean write) {}

  /** In any order, without overlaps. */
  List<Highlight> highlights(Request request);

  List<Occurrence> occurrences(Request request, int offset);
}
