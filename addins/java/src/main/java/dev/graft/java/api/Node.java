package dev.graft.java.api;

import com.sun.source.tree.Tree;
import dev.graft.language.api.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A declaration, a statement, an expression or a part of one. Only what is written has a node. */
public interface Node {
  SourceFile file();

  Tree.Kind kind();

  /**
   * What it is to its parent, named after the getter of the parent's {@link Tree} interface: {@code
   * members}, {@code parameters}, {@code body}, {@code condition}, {@code thenStatement}. Empty for
   * the root.
   */
  String role();

  /** The name that it declares or refers to, which for a constructor is its class's; else empty. */
  String name();

  /** Where that name stands. */
  Optional<Span> nameSpan();

  /** Without the comments around it. */
  Span span();

  /** Those of a declaration. */
  Set<Modifier> modifiers();

  /** The comments on the lines directly above it, and one after it on its last line. */
  List<Span> comments();

  Optional<Node> parent();

  /** In the order of the text. */
  List<Node> children();

  default String text() {
    return file().document().text().substring(span().start(), span().end());
  }

  default List<Node> children(String role) {
    return children().stream().filter(child -> child.role().equals(role)).toList();
  }

  default Optional<Node> child(String role) {
    return children(role).stream().findFirst();
  }

  /** Itself and all below it, parents before their children. */
  Stream<Node> descendants();
}
