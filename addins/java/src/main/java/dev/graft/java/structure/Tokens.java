package dev.graft.java.structure;

import dev.graft.java.text.Lexer;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Splits Java into the tokens that are drawn. */
final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX][\\p{XDigit}_]*+(?:\\.[\\p{XDigit}_]*+)?(?:[pP][+-]?\\d++)?\\w*+|[\\d_]*+(?:\\.[\\d_]*+)?(?:[eE][+-]?\\d++)?\\w*+");
  // Two closing angle brackets stay apart, since they mostly end two types.
  private static final List<String> OPERATORS =
      List.of(
          ">>>=", ">>=", "<<=", "<<", "==", "!=", "<=", ">=", "&&", "||", "->", "::", "++", "--",
          "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=");
  private static final Set<String> CONTEXTUAL =
      Set.of("var", "record", "yield", "sealed", "permits");

  private Tokens() {}

  static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    Matcher number = NUMBER.matcher(text);
    for (Lexer lexer = new Lexer(text); lexer.next(); ) {
      int start = lexer.start();
      Token token =
          switch (lexer.token()) {
            case WORD -> new Token(wordKind(text, lexer), start, lexer.end());
            case NUMBER ->
                new Token(
                    TokenKind.NUMBER,
                    start,
                    number.region(start, text.length()).lookingAt()
                        ? Math.max(number.end(), lexer.end())
                        : lexer.end());
            case STRING -> new Token(TokenKind.STRING, start, lexer.end());
            case COMMENT ->
                new Token(
                    text.startsWith("/**", start) && lexer.end() - start > "/**/".length()
                        ? TokenKind.DOCUMENTATION
                        : TokenKind.COMMENT,
                    start,
                    lexer.end());
            case SYMBOL, END -> symbol(text, start);
          };
      tokens.add(token);
      if (token.end() != lexer.end()) {
        lexer = new Lexer(text, token.end());
      }
    }
    return tokens;
  }

  private static TokenKind wordKind(String text, Lexer lexer) {
    String word = lexer.text();
    int after = lexer.end() + 1;
    boolean beforeWord =
        after < text.length()
            && text.charAt(after - 1) == ' '
            && Character.isLetter(text.charAt(after));
    return SourceVersion.isKeyword(word) || (beforeWord && CONTEXTUAL.contains(word))
        ? TokenKind.KEYWORD
        : lexer.start() > 0 && text.charAt(lexer.start() - 1) == '@'
            ? TokenKind.ANNOTATION
            : TokenKind.NAME;
  }

  private static Token symbol(String text, int start) {
    TokenKind kind =
        switch (text.charAt(start)) {
          case '{', '}' -> TokenKind.BRACE;
          case ';' -> TokenKind.SEMICOLON;
          case '@' -> TokenKind.ANNOTATION;
          case '(', ')', '[', ']', ',', '.' -> TokenKind.PUNCTUATION;
          default -> TokenKind.OPERATOR;
        };
    if (kind == TokenKind.OPERATOR) {
      for (String operator : OPERATORS) {
        if (text.startsWith(operator, start)) {
          return new Token(kind, start, start + operator.length());
        }
      }
    }
    return new Token(kind, start, start + 1);
  }
}
