package dev.graft.java.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.api.Node;
import dev.graft.java.api.SourceEdit;
import dev.graft.java.api.SourceFile;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.generate.Insertions;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Layout;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Collects the edits to a {@link ParsedFile}. */
final class Editing implements SourceEdit {
  private static final Set<String> ON_OWN_LINES =
      Set.of("members", "statements", "cases", "typeDecls", "imports", "directives");

  private final SourceFile file;
  private final String text;
  private final String unit;
  private final List<TextEdit> edits = new ArrayList<>();
  private final Set<String> imports = new TreeSet<>();

  Editing(SourceFile file) {
    this.file = file;
    text = file.document().text();
    unit = Layout.indentUnit(text);
  }

  private String indentOf(Node node) {
    if (!node.file().equals(file)) {
      throw new IllegalArgumentException("this node is of another text: " + node);
    }
    return Lines.indentAt(text, node.span().start());
  }

  private static Span withComments(Node node) {
    List<Span> comments = node.comments();
    return comments.isEmpty()
        ? node.span()
        : new Span(
            Math.min(node.span().start(), comments.get(0).start()),
            Math.max(node.span().end(), comments.get(comments.size() - 1).end()));
  }

  /** Whether it is the whole body of an {@code if} or a loop, without braces. */
  private static boolean isLoneStatement(Node node) {
    return Set.of("thenStatement", "elseStatement", "statement").contains(node.role());
  }

  /** A record's components and an enum's constants are members, with commas between them. */
  private boolean isListed(Node node) {
    boolean unterminated = node.kind() == Tree.Kind.VARIABLE && !node.text().endsWith(";");
    return !isLoneStatement(node)
        && (!ON_OWN_LINES.contains(node.role()) || unterminated)
        && !node.role().equals("annotations")
        && !node.role().equals("catches");
  }

  private String separator(Node node) {
    String indent = indentOf(node);
    boolean ownLine = Lines.startsLine(text, node.span().start());
    boolean spaced =
        node.kind() == Tree.Kind.METHOD || node.kind().asInterface() == ClassTree.class;
    return (isListed(node) ? "," : "")
        + (!ownLine ? " " : spaced ? "\n\n" + indent : "\n" + indent);
  }

  private SourceEdit add(int start, int end, String code) {
    edits.add(new TextEdit(start, end, code));
    return this;
  }

  @Override
  public SourceEdit replace(Node node, String code) {
    return add(node.span().start(), node.span().end(), Layout.layOut(code, indentOf(node), unit));
  }

  @Override
  public SourceEdit insertBefore(Node node, String code) {
    int at = withComments(node).start();
    String sibling = Layout.layOut(code, indentOf(node), unit) + separator(node);
    if (isLoneStatement(node)) {
      add(node.span().end(), node.span().end(), " }");
      return add(at, at, "{ " + sibling);
    }
    return add(at, at, sibling);
  }

  @Override
  public SourceEdit insertAfter(Node node, String code) {
    int at = isListed(node) || isLoneStatement(node) ? node.span().end() : withComments(node).end();
    String indent = indentOf(node);
    String sibling =
        (at > node.span().end() && separator(node).equals(" ") ? "\n" + indent : separator(node))
            + Layout.layOut(code, indent, unit);
    if (isLoneStatement(node)) {
      add(node.span().start(), node.span().start(), "{ ");
      return add(at, at, sibling + " }");
    }
    return add(at, at, sibling);
  }

  @Override
  public SourceEdit append(Node container, String code) {
    String outer =
        indentOf(
            container.kind() == Tree.Kind.BLOCK && !Lines.startsLine(text, container.span().start())
                ? container.parent().orElse(container)
                : container);
    if (container.kind().asInterface() == ClassTree.class) {
      Syntax syntax = Syntax.parse(file.document());
      TreePath type =
          Syntax.enclosing(
              syntax.covering(new Span(container.span().end() - 1, container.span().end())),
              ClassTree.class);
      edits.add(
          new Insertions(syntax)
              .members(Objects.requireNonNull(type), Integer.MAX_VALUE, List.of(code)));
      return this;
    } else if (container.kind() != Tree.Kind.BLOCK) {
      throw new IllegalArgumentException(
          "only a class or a block can be appended to, not " + container);
    }
    int close = container.span().end() - 1;
    int from = text.substring(0, close).stripTrailing().length();
    String inner =
        container.children().stream()
            .filter(each -> Lines.startsLine(text, each.span().start()))
            .map(this::indentOf)
            .findFirst()
            .orElse(outer + unit);
    add(from, from, "\n" + inner + Layout.layOut(code, inner, unit));
    TextEdit closing = new TextEdit(from, close, "\n" + outer);
    if (!Lines.startsLine(text, close)) {
      edits.remove(closing);
      edits.add(closing);
    }
    return this;
  }

  @Override
  public SourceEdit remove(Node node) {
    String indent = indentOf(node);
    Span span = withComments(node);
    List<Node> siblings =
        node.parent()
            .map(
                parent ->
                    parent.children(node.role()).stream()
                        .filter(each -> isListed(each) == isListed(node))
                        .toList())
            .orElse(List.of(node));
    int index = siblings.indexOf(node);
    if (node.role().equals("elseStatement")) {
      return add(
          node.parent().flatMap(parent -> parent.child("thenStatement")).orElseThrow().span().end(),
          span.end(),
          "");
    } else if (isLoneStatement(node)) {
      return add(span.start(), span.end(), "{}");
    } else if (isListed(node) && siblings.size() > 1) {
      return index > 0
          ? add(siblings.get(index - 1).span().end(), node.span().end(), "")
          : add(span.start(), withComments(siblings.get(1)).start(), "");
    }
    Span lines = Layout.whole(text, span);
    boolean spaced =
        !lines.equals(span)
            && text.startsWith("\n\n", lines.start() - 2)
            && (text.startsWith("\n", lines.end())
                || text.substring(lines.end()).stripLeading().startsWith("}"));
    return add(
        spaced && !indent.isEmpty() ? lines.start() - 1 : lines.start(),
        spaced && indent.isEmpty() ? Math.min(text.length(), lines.end() + 1) : lines.end(),
        "");
  }

  @Override
  public SourceEdit addImport(String name) {
    imports.add(name);
    return this;
  }

  @Override
  public FileChange toChange() {
    List<TextEdit> all = new ArrayList<>(Imports.adding(text, imports));
    all.addAll(edits);
    return new FileChange(file.document(), all);
  }
}
