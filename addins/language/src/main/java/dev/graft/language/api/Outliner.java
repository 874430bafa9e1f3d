package dev.graft.language.api;

import java.util.List;

/** Parses a document into its declarations. It should need no other file, and be quick. */
public interface Outliner {
  /**
   * A declaration.
   *
   * @param symbol for a type, {@code container} is its package or else the qualified name of the
   *     type around it
   * @param span all of it
   * @param name where its name stands
   * @param annotations their simple names, such as {@code Test}
   */
  record Node(Symbol symbol, Span span, Span name, List<String> annotations, List<Node> children) {}

  /** In the order of the text. */
  List<Node> outline(Request request);
}
