package dev.graft.query.lang;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What is wrong with a query or a rule, and where in its text. */
public final class QueryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final transient List<Proposal> expected;

  public QueryException(Token token, String message) {
    this(token.start(), token.end(), message, List.of());
  }

  QueryException(Node node, String message) {
    this(node.start(), node.end(), message, List.of());
  }

  private QueryException(int start, int end, String message, List<Proposal> expected) {
    super(message);
    this.start = start;
    this.end = end;
    this.expected = expected;
  }

  /**
   * For a token in place of one of {@code expected}. It suggests the nearest, or else gives {@code
   * advice}.
   */
  public static QueryException unexpected(
      Token token, String message, List<Proposal> expected, String advice) {
    if (token.kind() == Token.Kind.BAD) {
      return new QueryException(token, token.text());
    }
    Optional<String> near =
        token.kind() == Token.Kind.WORD
            ? Suggestions.nearest(token.text(), expected.stream().map(Proposal::name).toList())
            : Optional.empty();
    String hint = near.map(name -> "did you mean '" + name + "'?").orElse(advice);
    return new QueryException(
        token.start(), token.end(), hint.isEmpty() ? message : message + "; " + hint, expected);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** What could have stood there; completion proposes this. */
  public List<Proposal> expected() {
    return expected;
  }

  /** With the line and the column in {@code text}. */
  public Diagnostic in(Path file, String text) {
    int offset = Math.min(start, text.length());
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return Diagnostic.error(
        new Location(file, line, offset - text.lastIndexOf('\n', offset - 1)),
        String.valueOf(getMessage()));
  }
}
