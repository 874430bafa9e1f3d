package dev.graft.query.lang;

import java.util.ArrayList;
import java.util.List;

/**
 * The way into the language: compiles queries, and tells what may follow a part of one.
 * Thread-safe.
 */
public final class Queries {
  /** The most characters in a query, or in a file of them. */
  public static final int MAX_LENGTH = 1 << 20;

  /** Stands where the caret is. No name is like it, so the error at it tells what was expected. */
  private static final String CARET = "?caret";

  private final Vocabulary vocabulary = new Vocabulary();

  /**
   * Any number of {@code notmycode} queries, and perhaps one other after them.
   *
   * @throws QueryException for the first mistake
   */
  public List<Query> compile(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new QueryException(
          new Token(Token.Kind.END, "", 0, 0), "a query may have " + MAX_LENGTH + " characters");
    }
    return compile(Lexer.tokens(text), false);
  }

  /** The same, for a part of a longer text. */
  public List<Query> compile(List<Token> tokens) {
    return compile(tokens, false);
  }

  private synchronized List<Query> compile(List<Token> tokens, boolean cutOff) {
    Parser parser = new Parser(tokens, cutOff);
    List<Query> queries = new ArrayList<>();
    do {
      queries.add(new Query(parser.query(), vocabulary));
    } while (parser.hasMore());
    return queries;
  }

  /** What may be written at {@code offset}, after these first tokens of a query. */
  public List<Proposal> proposals(List<Token> before, int offset) {
    List<Token> tokens = new ArrayList<>(before);
    tokens.add(new Token(Token.Kind.WORD, CARET, offset, offset));
    List<Proposal> found =
        new ArrayList<>(
            before.isEmpty() ? Proposal.keywords("warnif", "notmycode", "let") : List.of());
    try {
      compile(tokens, true);
    } catch (QueryException e) {
      if (e.start() == offset) {
        e.expected().stream()
            .filter(each -> Character.isJavaIdentifierStart(each.name().charAt(0)))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** Whether the grammar reserves this word. */
  public static boolean isKeyword(String word) {
    return Parser.KEYWORDS.contains(word);
  }
}
