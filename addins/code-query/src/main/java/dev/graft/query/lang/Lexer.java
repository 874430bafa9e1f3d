package dev.graft.query.lang;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a text into tokens. It never fails: what is wrong becomes a token for the parser to tell.
 */
public final class Lexer {
  private static final List<String> PAIRS = List.of("==", "!=", "<=", ">=", "&&", "||", "=>", "->");
  private static final String SIGNS = "().,<>!+-*/%?:=";

  private final String text;
  private int at;

  private Lexer(String text) {
    this.text = text;
  }

  /** Without comments, and without an end. */
  public static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    for (lexer.skipSpace(); lexer.at < text.length(); lexer.skipSpace()) {
      tokens.add(lexer.next());
    }
    return tokens;
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (Character.isWhitespace(text.charAt(at))
          || Character.isSpaceChar(text.charAt(at))) {
        at++;
      } else {
        return;
      }
    }
  }

  private Token next() {
    int start = at;
    char c = text.charAt(at);
    if (c == '"') {
      return string();
    } else if (isDigit(at)) {
      skipDigits();
      if (text.startsWith(".", at) && isDigit(at + 1)) {
        at++;
        skipDigits();
      }
      return token(Token.Kind.NUMBER, start);
    } else if (Character.isJavaIdentifierStart(c)) {
      while (at < text.length()
          && Character.isJavaIdentifierPart(text.charAt(at))
          && !Character.isIdentifierIgnorable(text.charAt(at))) {
        at++;
      }
      return token(Token.Kind.WORD, start);
    } else if (at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2))) {
      at += 2;
      return token(Token.Kind.SIGN, start);
    }
    int point = text.codePointAt(at);
    at += Character.charCount(point);
    return SIGNS.indexOf(c) >= 0
        ? token(Token.Kind.SIGN, start)
        : new Token(Token.Kind.BAD, stray(point), start, at);
  }

  private static String stray(int point) {
    String shown =
        point > ' ' && point < 127 ? "'" + (char) point + "'" : String.format("U+%04X", point);
    return "the character "
        + shown
        + " means nothing here; "
        + switch (point) {
          case '\'', '`', 0x201C, 0x201D, 0x2018, 0x2019 ->
              "strings stand in straight double quotes";
          case '&' -> "write '&&'";
          case '|' -> "write '||'";
          case '#' -> "comments start with '//'";
          default -> "remove it";
        };
  }

  private boolean isDigit(int offset) {
    return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
  }

  private void skipDigits() {
    while (isDigit(at)) {
      at++;
    }
  }

  private Token token(Token.Kind kind, int start) {
    return new Token(kind, text.substring(start, at), start, at);
  }

  private Token string() {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at++);
      if (c == '"') {
        return new Token(Token.Kind.STRING, value.toString(), start, at);
      }
      boolean escape = c == '\\' && (text.startsWith("\"", at) || text.startsWith("\\", at));
      value.append(escape ? text.charAt(at++) : c);
    }
    return new Token(
        Token.Kind.BAD, "this string does not end on its line; close it with '\"'", start, at);
  }
}
