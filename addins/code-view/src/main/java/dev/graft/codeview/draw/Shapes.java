package dev.graft.codeview.draw;

import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.TokenKind;

/** Which nodes get a shape, and of which sort. */
public final class Shapes {
  private Shapes() {}

  /** What a node's shape holds: a declaration's has its comments in it. */
  public static Span outlineOf(SyntaxNode node) {
    boolean documented =
        node.extent().start() < node.span().start()
            && (node.category() == Category.METHOD
                || node.category() == Category.TYPE
                || node.tree().tokens(node.extent()).get(0).kind() == TokenKind.DOCUMENTATION);
    return documented ? new Span(node.extent().start(), node.span().end()) : node.span();
  }

  /** Whether it is a declaration or a statement, rather than a part of one. */
  static boolean isBlock(SyntaxNode node) {
    return switch (node.category()) {
      case FILE, EXPRESSION, ATTRIBUTE, OTHER -> false;
      // A file's head would be all boxes, and they would tell nothing.
      case STATEMENT ->
          node.parent().filter(parent -> parent.category() != Category.FILE).isPresent();
      default -> true;
    };
  }

  /**
   * Whether it has several lines to itself. Those are drawn to the right edge, and can be folded.
   */
  public static boolean isFramed(SyntaxNode node) {
    if (!isBlock(node)) {
      return false;
    }
    Span outline = outlineOf(node);
    SyntaxTree tree = node.tree();
    String text = tree.document().text();
    return Lines.startsLine(text, outline.start())
        && Lines.end(text, outline.start()) < outline.end()
        && tree.tokens(new Span(outline.end(), Lines.end(text, outline.end()))).stream()
            .allMatch(
                token ->
                    token.kind() == TokenKind.COMMENT
                        || token.kind() == TokenKind.PUNCTUATION
                        || token.kind() == TokenKind.SEMICOLON);
  }

  /**
   * Whether a node within one line gets a box. One that would only double its parent's gets none.
   */
  static boolean isBoxed(SyntaxNode node) {
    if (node.category() != Category.EXPRESSION) {
      return isBlock(node) || node.category() == Category.ATTRIBUTE;
    }
    SyntaxNode parent = node.parent().orElseThrow();
    return node.children().stream().anyMatch(child -> child.category() == Category.EXPRESSION)
        && node.span().length() > 3
        && parent.span().length() - node.span().length() > 2
        && !(parent.span().start() == node.span().start() && parent.kind().equals(node.kind()));
  }

  /** The offset in the line that stands for a node: that of its name, if it declares one. */
  public static int headOf(SyntaxNode node) {
    return node.category() == Category.EXPRESSION
        ? node.span().start()
        : node.nameSpan().orElse(node.span()).start();
  }
}
