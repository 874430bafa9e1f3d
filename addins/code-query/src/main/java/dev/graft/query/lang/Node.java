package dev.graft.query.lang;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a parsed query, with its span in the text. */
sealed interface Node {
  int start();

  int end();

  /** A number, a string, {@code true}, {@code false} or {@code null}. */
  record Literal(@Nullable Object value, int start, int end) implements Node {}

  /** A string that may match nothing: {@code optional("...")}. */
  record Unsure(String value, int start, int end) implements Node {}

  /** A variable or a domain. */
  record Name(Token name, int start, int end) implements Node {}

  /** {@code target.name}, or {@code target.name(argument)}. */
  record Member(Node target, Token name, @Nullable Node argument, int start, int end)
      implements Node {}

  record Lambda(Token variable, Node body, int start, int end) implements Node {}

  record Unary(Token operator, Node operand, int start, int end) implements Node {}

  record Binary(Node left, Token operator, Node right, int start, int end) implements Node {}

  record Choice(Node condition, Node then, Node otherwise, int start, int end) implements Node {}

  record From(List<Clause> clauses, List<Column> columns, int start, int end) implements Node {}

  /**
   * {@code name} is the variable of a {@code from} or a {@code let}, and else the keyword again.
   */
  record Clause(Token keyword, Token name, List<Key> values) {}

  record Key(Node value, boolean descending) {}

  record Column(Node value, @Nullable Token name) {}

  /**
   * A whole query.
   *
   * @param warning for {@code warnif}, the comparison of {@code count} or {@code value}
   */
  record Whole(@Nullable Binary warning, boolean notMyCode, List<Clause> lets, Node body) {}
}
