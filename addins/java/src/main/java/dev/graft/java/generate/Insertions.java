package dev.graft.java.generate;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts new code into a file, laid out like its surroundings. New code has a tab for each level. */
public record Insertions(Syntax syntax) {
  private String text() {
    return syntax.text();
  }

  /** The offset of the brace that opens a class's body. */
  public int openingBrace(TreePath type) {
    Span name = syntax.nameOf(type);
    int depth = 0;
    // An anonymous class may start at its brace, or at the name of its enum constant.
    Lexer lexer =
        new Lexer(text(), name != null ? name.end() : syntax.span(type.getLeaf()).start());
    while (lexer.nextCode() && !(lexer.is('{') && depth <= 0)) {
      depth += lexer.is('(') ? 1 : lexer.is(')') ? -1 : 0;
    }
    return lexer.start();
  }

  /** Adds members to a class, below the one at or before {@code offset}. */
  public TextEdit members(TreePath type, int offset, List<String> members) {
    String unit = Layout.indentUnit(text());
    return laidOutMembers(
        type, offset, indent -> Layout.layOut(String.join("\n\n", members), indent, unit));
  }

  /** Like {@link #members}, for code that is laid out once its indentation is known. */
  public TextEdit laidOutMembers(TreePath type, int offset, UnaryOperator<String> code) {
    int open = openingBrace(type);
    int after = Math.min(open + 1, text().length());
    String outer =
        Lines.indentAt(
            text(),
            open < text().length() && syntax.nameOf(type) != null
                ? syntax.span(type.getLeaf()).start()
                : open);
    String indent = outer + Layout.indentUnit(text());
    int constantsEnd = after;
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      if (syntax.isWritten(member) && syntax.start(member) > open) {
        boolean constant =
            member instanceof VariableTree field
                && field.getType() != null
                && syntax.end(field.getType()) < 0
                && type.getLeaf().getKind() == Tree.Kind.ENUM;
        constantsEnd = constant ? syntax.end(member) : constantsEnd;
        after = constant || syntax.start(member) <= offset ? syntax.end(member) : after;
        indent =
            Lines.startsLine(text(), syntax.start(member))
                ? Lines.indentAt(text(), syntax.start(member))
                : indent;
      }
    }
    String lead = after == open + 1 ? "\n" : "\n\n";
    if (type.getLeaf().getKind() == Tree.Kind.ENUM && after == constantsEnd) {
      Lexer lexer = new Lexer(text(), after);
      for (lexer.nextCode(); lexer.is(',') || lexer.is(';'); lexer.nextCode()) {
        after = lexer.end();
      }
      lead = text().charAt(after - 1) == ';' ? "\n\n" : ";\n\n";
    }
    Lexer next = new Lexer(text(), after);
    next.nextCode();
    if (next.start() > Lines.end(text(), after) && !lead.startsWith(";")) {
      String rest = text().substring(after, Lines.end(text(), after));
      int end = rest.contains("/*") && !rest.contains("*/") ? after : after + rest.length();
      return new TextEdit(
          Span.at(end),
          lead
              + indent
              + code.apply(indent)
              + (next.is('}') || text().startsWith("\n\n", end) ? "" : "\n"));
    }
    boolean sameLine =
        next.start() <= Lines.end(text(), after) && text().substring(after, next.start()).isBlank();
    return new TextEdit(
        after,
        sameLine ? next.start() : after,
        lead
            + indent
            + code.apply(indent)
            + (!sameLine ? "" : next.is('}') ? "\n" + outer : "\n\n" + indent));
  }

  /**
   * Puts statements before another, with braces around all if that one stands alone, as after a
   * bare {@code if}.
   */
  public List<TextEdit> before(TreePath statement, String code) {
    Span span = syntax.span(statement.getLeaf());
    String indent = Lines.indentAt(text(), span.start());
    Tree parent = statement.getParentPath().getLeaf();
    boolean listed =
        parent instanceof BlockTree
            || (parent instanceof CaseTree branch && branch.getStatements() != null);
    if (listed) {
      return List.of(
          new TextEdit(
              Span.at(span.start()),
              code + (Lines.startsLine(text(), span.start()) ? "\n" + indent : " ")));
    }
    String outer = Lines.indentAt(text(), syntax.start(parent));
    String inner = outer + Layout.indentUnit(text());
    int from = text().substring(0, span.start()).stripTrailing().length();
    boolean commented = text().substring(Lines.start(text(), from), from).contains("//");
    return List.of(
        new TextEdit(
            commented ? span.start() : from, span.start(), " {\n" + inner + code + "\n" + inner),
        new TextEdit(Span.at(span.end()), "\n" + outer + "}"));
  }
}
