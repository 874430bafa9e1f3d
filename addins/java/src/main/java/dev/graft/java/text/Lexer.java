package dev.graft.java.text;

import dev.graft.language.api.Lines;

/** Splits Java source into words, literals, comments and single characters. It never fails. */
public final class Lexer {
  /** What the lexer stands on. Keywords are words. */
  public enum Token {
    WORD,
    NUMBER,
    STRING,
    COMMENT,
    SYMBOL,
    END
  }

  private final String text;
  private Token token = Token.END;
  private int start;
  private int end;
  private int previousEnd;

  public Lexer(String text) {
    this(text, 0);
  }

  public Lexer(String text, int from) {
    this.text = text;
    start = from;
    end = from;
  }

  /** The words of a text, those in comments and strings too. */
  public static void words(String text, SpanConsumer each) {
    int length = text.length();
    for (int at = 0; at < length; at++) {
      if (isWordStart(text.charAt(at))) {
        int from = at;
        at = wordEnd(text, at);
        each.accept(from, at);
      }
    }
  }

  /** Takes a stretch of a text. */
  public interface SpanConsumer {
    void accept(int start, int end);
  }

  /** Where {@code word} next stands as a whole word, in code or not; or -1. */
  public static int find(String text, String word, int from) {
    for (int at = text.indexOf(word, from); at >= 0; at = text.indexOf(word, at + 1)) {
      if ((at == 0 || !isWordPart(text.charAt(at - 1)))
          && wordEnd(text, at + word.length()) == at + word.length()) {
        return at;
      }
    }
    return -1;
  }

  public static int wordStart(String text, int offset) {
    int at = offset;
    while (at > 0 && isWordPart(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public static int wordEnd(String text, int offset) {
    int at = offset;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isWordStart(char c) {
    return c < 128
        ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$'
        : Character.isJavaIdentifierStart(c) || Character.isSurrogate(c);
  }

  private static boolean isWordPart(char c) {
    return isWordStart(c) || (c < 128 ? c >= '0' && c <= '9' : Character.isJavaIdentifierPart(c));
  }

  public Token token() {
    return token;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Where the token ends that {@link #nextCode} last moved on from. */
  int previousEnd() {
    return previousEnd;
  }

  public String text() {
    return text.substring(start, end);
  }

  public boolean is(char symbol) {
    return token == Token.SYMBOL && text.charAt(start) == symbol;
  }

  public boolean is(String word) {
    return token == Token.WORD && end - start == word.length() && text.startsWith(word, start);
  }

  /** The character of a symbol, and a space for any other token. */
  public char symbol() {
    return token == Token.SYMBOL ? text.charAt(start) : ' ';
  }

  /** Moves to the next token that is no comment, and tells whether there is one. */
  public boolean nextCode() {
    previousEnd = end;
    do {
      next();
    } while (token == Token.COMMENT);
    return token != Token.END;
  }

  /** Moves to the next token, and tells whether there is one. */
  public boolean next() {
    int at = end;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    start = Math.min(at, text.length());
    token = at >= text.length() ? Token.END : scan(text.charAt(at));
    if (token == Token.END) {
      end = start;
    }
    return token != Token.END;
  }

  private Token scan(char first) {
    if (isWordPart(first)) {
      end = wordEnd(text, start);
      return first >= '0' && first <= '9' ? Token.NUMBER : Token.WORD;
    }
    if (first == '"' || first == '\'') {
      end = literalEnd(text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first));
      return Token.STRING;
    }
    if (first == '/' && text.startsWith("/", start + 1)) {
      end = Lines.end(text, start);
      return Token.COMMENT;
    }
    if (first == '/' && text.startsWith("*", start + 1)) {
      end = commentEnd();
      return Token.COMMENT;
    }
    end = start + 1;
    return Token.SYMBOL;
  }

  /** Looks for the slash, since Javadoc has a star on every line. */
  private int commentEnd() {
    int slash = text.indexOf('/', start + 3);
    while (slash >= 0 && text.charAt(slash - 1) != '*') {
      slash = text.indexOf('/', slash + 1);
    }
    return slash < 0 ? text.length() : slash + 1;
  }

  private int literalEnd(String quote) {
    for (int at = start + quote.length(); at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '\n' && quote.length() == 1) {
        return at;
      } else if (c == quote.charAt(0) && text.startsWith(quote, at)) {
        return at + quote.length();
      }
    }
    return text.length();
  }
}
