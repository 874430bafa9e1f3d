package dev.graft.java.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.api.Node;
import dev.graft.java.api.SourceEdit;
import dev.graft.java.api.SourceFile;
import dev.graft.java.check.Problems;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.compiler.Walker;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Skeleton;
import dev.graft.java.text.Words;
import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Copies the compiler's tree into nodes, so that nothing of the compiler is kept. */
public final class ParsedFile implements SourceFile {
  private final Document document;
  private final List<Span> comments = new ArrayList<>();
  private final List<Problem> syntaxErrors;
  private final ParsedNode root;

  public ParsedFile(Document document) {
    this.document = document;
    for (Lexer lexer = new Lexer(document.text()); lexer.next(); ) {
      if (lexer.token() == Lexer.Token.COMMENT) {
        comments.add(new Span(lexer.start(), lexer.end()));
      }
    }
    Syntax syntax = Syntax.parse(document);
    syntaxErrors = Problems.syntaxErrors(syntax, Skeleton.of(document.text()));
    TreePath top = new TreePath(syntax.tree());
    root = new ParsedNode(this, null, "", syntax, top);
    Map<Tree.Kind, List<Method>> getters = new EnumMap<>(Tree.Kind.class);
    Deque<Map.Entry<ParsedNode, TreePath>> open = new ArrayDeque<>(List.of(Map.entry(root, top)));
    while (!open.isEmpty()) {
      ParsedNode parent = open.element().getKey();
      TreePath path = open.remove().getValue();
      Map<Tree, String> roles =
          roles(path.getLeaf(), getters.computeIfAbsent(parent.kind(), ParsedFile::gettersOf));
      for (TreePath below : childrenOf(path, syntax)) {
        Tree child = below.getLeaf();
        if (syntax.isWritten(child)
            && syntax.start(child) >= parent.span().start()
            && syntax.end(child) <= parent.span().end()) {
          String role = roles.getOrDefault(child, parent.equals(root) ? "typeDecls" : "");
          open.add(
              Map.entry(parent.adopt(new ParsedNode(this, parent, role, syntax, below)), below));
        }
      }
    }
  }

  /**
   * In order. The class that the compiler puts around a compact file's members gives way to them.
   */
  private static List<TreePath> childrenOf(TreePath parent, Syntax syntax) {
    List<TreePath> children = new ArrayList<>();
    for (Tree child : Walker.children(parent.getLeaf())) {
      TreePath path = new TreePath(parent, child);
      if (parent.getParentPath() == null
          && child instanceof ClassTree type
          && !syntax.isWritten(type)) {
        type.getMembers().forEach(member -> children.add(new TreePath(path, member)));
      } else {
        children.add(path);
      }
    }
    children.sort(Comparator.comparingInt(path -> syntax.start(path.getLeaf())));
    return children;
  }

  /** By reflection, so that the trees of a newer Java get their roles too. */
  private static List<Method> gettersOf(Tree.Kind kind) {
    return kind.asInterface() == null
        ? List.of()
        : Stream.of(kind.asInterface().getMethods())
            .filter(
                method ->
                    method.getName().startsWith("get")
                        && method.getParameterCount() == 0
                        && !method.isAnnotationPresent(Deprecated.class)
                        && (Tree.class.isAssignableFrom(method.getReturnType())
                            || method.getReturnType() == List.class))
            .sorted(Comparator.comparing(Method::getName))
            .toList();
  }

  private static Map<Tree, String> roles(Tree parent, List<Method> getters) {
    Map<Tree, String> roles = new HashMap<>();
    for (Method getter : getters) {
      try {
        Object value = getter.invoke(parent);
        for (Object each : value instanceof List<?> list ? list : Collections.singleton(value)) {
          if (each instanceof Tree child) {
            roles.putIfAbsent(
                child, Words.decapitalize(getter.getName().substring("get".length())));
          }
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return roles;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public Node nodeAt(int offset) {
    Node node = root;
    while (true) {
      Optional<Node> inner =
          node.children().stream()
              .filter(child -> child.span().touches(offset))
              .reduce((first, last) -> last);
      if (inner.isEmpty()) {
        return node;
      }
      node = inner.get();
    }
  }

  @Override
  public List<Span> comments() {
    return Collections.unmodifiableList(comments);
  }

  @Override
  public List<Problem> syntaxErrors() {
    return Collections.unmodifiableList(syntaxErrors);
  }

  @Override
  public SourceEdit edit() {
    return new Editing(this);
  }
}
