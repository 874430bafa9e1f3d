package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How each token is shown: whether at all, in which characters, and in which colour. */
public record Spelling(Grammar grammar, SyntaxTree tree, Style style, Map<Integer, Ink> meanings) {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "!=", "≠", "<=", "≤", ">=", "≥", "==", "≡", "&&", "∧", "||", "∨", "!", "¬", "*", "×", "/",
          "÷", "->", "→");
  private static final Pattern WHOLE_DIGITS = Pattern.compile("([1-9]\\d{4,30})(\\D.*)?");

  public boolean isHidden(Token token) {
    Options options = style.options();
    return switch (token.kind()) {
      case COMMENT, DOCUMENTATION -> !options.comments();
      case SEMICOLON -> !options.semicolons() && endsCode(token);
      // Those in the middle of a line, or of an expression, tell what no shape does.
      case BRACE ->
          !options.braces()
              && (tree.text(token).equals("{")
                  ? endsCode(token)
                  : Lines.startsLine(tree.document().text(), token.start()))
              && nodeOf(token).category() != Category.EXPRESSION;
      default -> false;
    };
  }

  private boolean endsCode(Token token) {
    String text = tree.document().text();
    int next = Lines.skipSpaces(text, token.end());
    return Lines.endsLine(text, next)
        || tree.tokens(new Span(next, next + 1)).stream()
            .allMatch(each -> each.kind() == TokenKind.COMMENT && Lines.endsLine(text, each.end()));
  }

  /** Of a token that stands in one line. */
  public String of(Token token) {
    String written = tree.text(token);
    Options options = style.options();
    if (token.kind() == TokenKind.OPERATOR && options.symbols()) {
      String symbol = SYMBOLS.getOrDefault(written, written);
      boolean meant = written.length() > 1 || nodeOf(token).category() == Category.EXPRESSION;
      return meant && style.code().canDisplayUpTo(symbol) < 0 ? symbol : written;
    } else if (token.kind() == TokenKind.NUMBER && options.digitGroups()) {
      Matcher number = WHOLE_DIGITS.matcher(written);
      return !number.matches() || written.contains("_")
          ? written
          : number.group(1).replaceAll("\\B(?=(\\d{3})+$)", "’") + written.substring(number.end(1));
    } else if ((token.kind() == TokenKind.STRING || token.kind() == TokenKind.TEXT)
        && options.unescaped()) {
      return grammar
          .leaf(nodeOf(token))
          .filter(leaf -> leaf.places().contains(new Span(token.start(), token.end())))
          .map(
              leaf ->
                  token.kind() == TokenKind.TEXT
                      ? visible(leaf.value())
                      : "“" + visible(leaf.value()) + "”")
          .orElse(written);
    }
    return written;
  }

  private static String visible(String value) {
    return value.replace("\n", "¶").replace("\t", "→").replaceAll("\\p{Cntrl}", "¤");
  }

  public Ink inkOf(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> Ink.KEYWORD;
      case NAME -> meanings.getOrDefault(token.start(), guess(token));
      case NUMBER -> Ink.NUMBER;
      case STRING -> Ink.STRING;
      case COMMENT -> Ink.COMMENT;
      case DOCUMENTATION -> Ink.DOCUMENTATION;
      case OPERATOR, BRACE, SEMICOLON, PUNCTUATION -> Ink.PUNCTUATION;
      case ANNOTATION -> Ink.ANNOTATION;
      case TAG -> Ink.TAG;
      case ATTRIBUTE -> Ink.TYPE;
      case TEXT -> Ink.TEXT;
    };
  }

  /** Until the language has said what the names mean. */
  private Ink guess(Token token) {
    String text = tree.document().text();
    return Character.isUpperCase(text.charAt(token.start()))
            && Character.isLowerCase(text.charAt(token.end() - 1))
        ? Ink.TYPE
        : text.startsWith("(", token.end()) ? Ink.METHOD : Ink.TEXT;
  }

  public SyntaxNode nodeOf(Token token) {
    return tree.covering(new Span(token.start(), token.end()));
  }
}
