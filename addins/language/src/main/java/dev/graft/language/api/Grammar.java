package dev.graft.language.api;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Tells the structure of a language, for the code view and structural editing. Only {@link #parse}
 * is needed to draw and navigate. The rest is called on the event thread, and may be hopeful: an
 * edit is made only if its result parses.
 *
 * <p>Code handed out here starts without indentation, and has one tab for each level.
 */
public interface Grammar {
  /**
   * A place in a node for any number of children, or for one that may be absent.
   *
   * @param role that of the children in it
   * @param separator what stands between two, such as {@code ", "}. A line break puts each on its
   *     own line, and an empty text allows only one.
   * @param span where they stand, with {@code open} and {@code close} if those are written
   * @param open what comes with the first child and goes with the last, such as {@code " throws "}
   */
  record Slot(String role, String separator, Span span, String open, String close) {}

  /**
   * Code on offer. {@code ${text}} is a gap for the user to fill; gaps of equal text are filled
   * together. {@code $0} is where wrapped code goes.
   *
   * @param label such as "if". The commands to add a class, method, field or parameter look for
   *     those words.
   */
  record Template(String label, String code) {}

  /**
   * What of a node is edited in place.
   *
   * @param places all that get the new text, such as the names in an element's two tags
   * @param value as the user sees it, without quotes and escapes
   * @param spelling puts those back
   */
  record Leaf(List<Span> places, String value, UnaryOperator<String> spelling) {}

  /** Needs no other file. A text with errors parses as far as it can. */
  SyntaxTree parse(Document document);

  /** The first is where "add inside" puts things. */
  default List<Slot> slots(SyntaxNode node) {
    return List.of();
  }

  /** What may be added to a node in a role. */
  default List<Template> templates(SyntaxNode parent, String role) {
    return List.of();
  }

  /** What the user may have meant by typing something there, best first: with a semicolon, say. */
  default List<String> readings(SyntaxNode parent, String role, String typed) {
    return List.of(typed);
  }

  /** What a node may be wrapped in. */
  default List<Template> wrappers(SyntaxNode node) {
    return List.of();
  }

  /**
   * Makes code stand as one in a node's place, as braces and parentheses do; {@code $0} is that
   * code.
   */
  default Optional<String> grouping(SyntaxNode node) {
    return Optional.empty();
  }

  /** What stays when a node is deleted without its children. */
  default List<Span> contents(SyntaxNode node) {
    return List.of();
  }

  default Optional<Leaf> leaf(SyntaxNode node) {
    return Optional.empty();
  }
}
