package dev.graft.codeview.xml;

import dev.graft.codeview.edit.Texts;
import dev.graft.core.api.DiagnosticException;
import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tokens and nodes of any text that is meant as XML. Judging it is left to a real parser.
 */
final class XmlShaper {
  static final String CONTENT = "content";
  static final String ATTRIBUTES = "attributes";
  private static final int MAX_DEPTH = 500;

  private final Document document;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  XmlShaper(Document document) {
    this.document = document;
    text = document.text();
  }

  SyntaxTree shape(List<Problem> errors) {
    List<SyntaxNode> children = new ArrayList<>();
    content(children, 0);
    while (at < text.length()) {
      endTag();
      content(children, 0);
    }
    Span all = new Span(0, text.length());
    return new SyntaxTree(
        document,
        new SyntaxNode(Category.FILE, "DOCUMENT", "", all, all, null, children),
        tokens,
        errors);
  }

  /** Reads up to the next end tag that is not its children's. */
  private void content(List<SyntaxNode> into, int depth) {
    for (skipSpace(); at < text.length() && !sees("</"); skipSpace()) {
      if (sees("<!--")) {
        into.add(leaf("COMMENT", TokenKind.COMMENT, after("-->", at + "<!--".length())));
      } else if (sees("<![CDATA[")) {
        into.add(leaf("CDATA", TokenKind.STRING, after("]]>", at)));
      } else if (sees("<?")) {
        into.add(leaf("INSTRUCTION", TokenKind.KEYWORD, after("?>", at)));
      } else if (sees("<!")) {
        into.add(leaf("DOCTYPE", TokenKind.KEYWORD, doctypeEnd()));
      } else if (sees("<")) {
        into.add(element(depth));
      } else {
        int next = text.indexOf('<', at);
        into.add(
            leaf(
                "TEXT",
                TokenKind.TEXT,
                Texts.trimmed(text, new Span(at, next < 0 ? text.length() : next)).end()));
      }
    }
  }

  private SyntaxNode element(int depth) {
    if (depth >= MAX_DEPTH) {
      throw new DiagnosticException(
          document.locate(at), "elements are nested deeper than " + MAX_DEPTH);
    }
    int start = at;
    take(TokenKind.PUNCTUATION, at + 1);
    Span name = take(TokenKind.TAG, nameEnd());
    List<SyntaxNode> children = new ArrayList<>();
    for (skipSpace(); at < text.length() && !sees(">") && !sees("/>") && !sees("<"); skipSpace()) {
      children.add(attribute());
    }
    if (sees("/>")) {
      take(TokenKind.PUNCTUATION, at + 2);
    } else if (sees(">")) {
      take(TokenKind.PUNCTUATION, at + 1);
      content(children, depth + 1);
      endTag();
    }
    return node(Category.ELEMENT, "ELEMENT", CONTENT, start, name, children);
  }

  private SyntaxNode attribute() {
    int start = at;
    Span name = take(TokenKind.ATTRIBUTE, Math.max(at + 1, nameEnd()));
    skipSpace();
    if (sees("=")) {
      take(TokenKind.PUNCTUATION, at + 1);
      skipSpace();
      if (sees("\"") || sees("'")) {
        take(TokenKind.STRING, after(text.substring(at, at + 1), at + 1));
      }
    }
    return node(Category.ATTRIBUTE, "ATTRIBUTE", ATTRIBUTES, start, name, List.of());
  }

  private void endTag() {
    if (sees("</")) {
      take(TokenKind.PUNCTUATION, at + 2);
      take(TokenKind.TAG, nameEnd());
      skipSpace();
      take(TokenKind.PUNCTUATION, sees(">") ? at + 1 : at);
    }
  }

  private int doctypeEnd() {
    int open = 0;
    int end = at;
    do {
      char c = text.charAt(end);
      if (text.startsWith("<!--", end)) {
        end = after("-->", end);
      } else if (c == '"' || c == '\'') {
        end = after(String.valueOf(c), end + 1);
      } else {
        open += c == '<' ? 1 : c == '>' ? -1 : 0;
        end++;
      }
    } while (open > 0 && end < text.length());
    return end;
  }

  private SyntaxNode leaf(String kind, TokenKind token, int end) {
    return node(Category.OTHER, kind, CONTENT, take(token, end).start(), null, List.of());
  }

  private SyntaxNode node(
      Category category,
      String kind,
      String role,
      int start,
      @Nullable Span name,
      List<SyntaxNode> children) {
    Span span = new Span(start, tokens.get(tokens.size() - 1).end());
    return new SyntaxNode(category, kind, role, span, span, name, children);
  }

  private Span take(TokenKind kind, int end) {
    Span span = new Span(at, end);
    if (end > at) {
      tokens.add(new Token(kind, at, end));
    }
    at = end;
    return span;
  }

  private int nameEnd() {
    int end = at;
    while (end < text.length()
        && text.charAt(end) > ' '
        && "<>/=\"'".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private int after(String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  private boolean sees(String start) {
    return text.startsWith(start, at);
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }
}
