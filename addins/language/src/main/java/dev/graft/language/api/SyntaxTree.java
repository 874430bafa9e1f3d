package dev.graft.language.api;

import java.util.List;
import java.util.function.Predicate;

/** A text as a {@link Grammar} sees it. It never changes, and any thread may read it. */
public final class SyntaxTree {
  /** What a token is, for its colour and for the options that hide or respell it. */
  public enum TokenKind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    COMMENT,
    DOCUMENTATION,
    OPERATOR,
    BRACE,
    SEMICOLON,
    PUNCTUATION,
    ANNOTATION,
    TAG,
    ATTRIBUTE,
    /** Content, whose white space has a meaning. */
    TEXT
  }

  /** The characters from {@code start} up to {@code end}. It may span lines. */
  public record Token(TokenKind kind, int start, int end) {}

  private final Document document;
  private final SyntaxNode root;
  private final List<Token> tokens;
  private final List<Problem> errors;

  /**
   * Takes {@code root} as its own.
   *
   * @param tokens in order, with nothing but white space between them
   */
  public SyntaxTree(Document document, SyntaxNode root, List<Token> tokens, List<Problem> errors) {
    this.document = document;
    this.root = root;
    this.tokens = List.copyOf(tokens);
    this.errors = List.copyOf(errors);
    root.plant(this);
  }

  public Document document() {
    return document;
  }

  public SyntaxNode root() {
    return root;
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** The syntax errors. */
  public List<Problem> errors() {
    return errors;
  }

  public String text(Span span) {
    return document.text().substring(span.start(), span.end());
  }

  public String text(Token token) {
    return document.text().substring(token.start(), token.end());
  }

  /** The tokens that have a character in a span. */
  public List<Token> tokens(Span span) {
    int from = firstWhere(tokens, token -> token.end() > span.start());
    return tokens.subList(
        from, Math.max(from, firstWhere(tokens, token -> token.start() >= span.end())));
  }

  /**
   * The innermost node that holds a span, counting its comments. For a caret, the one after it
   * wins.
   */
  public SyntaxNode covering(Span span) {
    SyntaxNode node = root;
    while (true) {
      List<SyntaxNode> children = node.children();
      int index = firstWhere(children, child -> child.extent().start() > span.start()) - 1;
      if (index < 0 || children.get(index).extent().end() < span.end()) {
        return node;
      }
      node = children.get(index);
    }
  }

  static <T> int firstWhere(List<T> sorted, Predicate<T> test) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(sorted.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
