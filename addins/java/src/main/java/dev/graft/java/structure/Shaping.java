package dev.graft.java.structure;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.graft.java.api.Node;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the code model into the tree that people think of. The compiler's has nodes that only stand
 * in the way, such as a method's block, and some that overlap, such as those of {@code int a, b}.
 */
final class Shaping {
  /** Below this depth a node is kept whole, so that no walk can exhaust the stack. */
  private static final int MAX_DEPTH = 200;

  private static final Set<String> BODIES = Set.of("body", "block", "statement", "thenStatement");
  private static final Set<String> TYPES =
      Set.of(
          "type",
          "returnType",
          "extendsClause",
          "implementsClause",
          "permitsClause",
          "throws",
          "annotationType",
          "typeArguments",
          "bounds",
          "bound",
          "typeAlternatives",
          "underlyingType",
          "qualifiedIdentifier",
          "packageName");

  /** A node of the model, in the role that it has here. */
  private record Part(Node node, String role) {}

  private Shaping() {}

  static SyntaxNode of(Node root) {
    return shape(List.of(new Part(root, "")), root.span(), 0);
  }

  /** Several parts make one node only for the variables of one declaration. */
  private static SyntaxNode shape(List<Part> parts, Span room, int depth) {
    Part first = parts.get(0);
    Node node = first.node();
    Node last = parts.get(parts.size() - 1).node();
    Span span = new Span(node.span().start(), last.span().end());
    Category category = categoryOf(first);
    List<Part> below = new ArrayList<>();
    if (depth < MAX_DEPTH && !isQualifiedName(node)) {
      parts.forEach(part -> collect(part.node(), below));
    }
    Span extent =
        category == Category.EXPRESSION || category == Category.OTHER
            ? span
            : extent(span, room, node, last);
    return new SyntaxNode(
        category,
        node.kind().name(),
        first.role(),
        span,
        extent,
        nameOf(node),
        children(below, span, depth));
  }

  private static List<SyntaxNode> children(List<Part> parts, Span span, int depth) {
    parts.sort(Comparator.comparingInt(part -> part.node().span().start()));
    List<SyntaxNode> children = new ArrayList<>();
    int done = span.start();
    int from = 0;
    while (from < parts.size()) {
      Node node = parts.get(from).node();
      int to = from + 1;
      while (to < parts.size()
          && node.kind() == Tree.Kind.VARIABLE
          && parts.get(to).node().kind() == Tree.Kind.VARIABLE
          && parts.get(to).node().span().start() == node.span().start()) {
        to++;
      }
      if (node.span().start() >= done && parts.get(to - 1).node().span().end() <= span.end()) {
        int next = to < parts.size() ? parts.get(to).node().span().start() : span.end();
        SyntaxNode child =
            shape(parts.subList(from, to), new Span(done, Math.max(done, next)), depth + 1);
        children.add(child);
        done = child.extent().end();
      }
      from = to;
    }
    return children;
  }

  private static Span extent(Span span, Span room, Node first, Node last) {
    int start = span.start();
    int end = span.end();
    for (Span comment :
        first.equals(last)
            ? first.comments()
            : Stream.concat(first.comments().stream(), last.comments().stream()).toList()) {
      if (comment.start() >= room.start() && comment.end() <= room.end()) {
        start = Math.min(start, comment.start());
        end = Math.max(end, comment.end());
      }
    }
    return new Span(start, end);
  }

  private static void collect(Node parent, List<Part> into) {
    // A chain such as a + b + c is one node. It may be thousands deep, so this is a loop.
    Node node = parent;
    while (node.kind().asInterface() == BinaryTree.class
        && node.children().size() == 2
        && node.children().get(0).kind() == node.kind()) {
      into.add(new Part(node.children().get(1), "operands"));
      node = node.children().get(0);
    }
    for (Node child : node.children()) {
      if (isTransparent(node, child)) {
        for (Node inner : child.children()) {
          if (child.kind() == Tree.Kind.CLASS
              || child.kind() == Tree.Kind.BLOCK
              || child.kind() == Tree.Kind.MODIFIERS) {
            into.add(new Part(inner, inner.role()));
          } else if (inner.role().equals("classBody")) {
            inner.children("members").forEach(member -> into.add(new Part(member, "members")));
          } else if (!inner.role().equals("identifier")) {
            into.add(
                new Part(
                    inner,
                    child.role().equals("methodSelect")
                        ? "receiver"
                        : child.kind() == Tree.Kind.PARENTHESIZED ? child.role() : inner.role()));
          }
        }
      } else if (!holdsNameOf(node, child)) {
        into.add(new Part(child, roleOf(node, child)));
      }
    }
  }

  private static boolean isTransparent(Node parent, Node child) {
    return switch (child.kind()) {
      case MODIFIERS -> true;
      case BLOCK -> BODIES.contains(child.role());
      case CLASS -> child.role().equals("classBody");
      case MEMBER_SELECT -> child.role().equals("methodSelect");
      case NEW_CLASS ->
          parent.kind() == Tree.Kind.VARIABLE
              && !child.text().startsWith("new")
              && isConstant(parent);
      case PARENTHESIZED ->
          switch (parent.kind()) {
            case IF, WHILE_LOOP, DO_WHILE_LOOP -> child.role().equals("condition");
            case SWITCH, SWITCH_EXPRESSION, SYNCHRONIZED -> true;
            default -> false;
          };
      default -> false;
    };
  }

  /** As the callee of {@code run()} does, and the type in {@code int counts[]}. */
  private static boolean holdsNameOf(Node parent, Node child) {
    Span name = nameOf(parent);
    return name != null && child.span().start() <= name.start() && name.end() <= child.span().end();
  }

  private static @Nullable Span nameOf(Node node) {
    return switch (node.kind()) {
      case METHOD_INVOCATION -> node.child("methodSelect").flatMap(Node::nameSpan).orElse(null);
      case ANNOTATION, TYPE_ANNOTATION ->
          node.child("annotationType").flatMap(Node::nameSpan).orElse(null);
      default -> node.nameSpan().orElse(null);
    };
  }

  private static String roleOf(Node parent, Node child) {
    if (parent.kind().asInterface() == BinaryTree.class) {
      return "operands";
    } else if (child.kind() == Tree.Kind.VARIABLE && isConstant(child)) {
      return "constants";
    } else if (parent.kind() == Tree.Kind.RECORD
        && child.kind() == Tree.Kind.VARIABLE
        && !child.modifiers().contains(Modifier.STATIC)) {
      return "parameters";
    }
    return child.role();
  }

  // A field's type is written, and a constant's is not.
  private static boolean isConstant(Node variable) {
    return variable.parent().filter(type -> type.kind() == Tree.Kind.ENUM).isPresent()
        && variable
            .child("type")
            .filter(type -> !holdsNameOf(variable, type) || type.kind() == Tree.Kind.ARRAY_TYPE)
            .isEmpty();
  }

  private static boolean isQualifiedName(Node node) {
    Node at = node;
    while (at.kind() == Tree.Kind.MEMBER_SELECT && at.children().size() == 1) {
      at = at.children().get(0);
    }
    return at.kind() == Tree.Kind.IDENTIFIER;
  }

  private static Category categoryOf(Part part) {
    Class<? extends Tree> type = part.node().kind().asInterface();
    return switch (part.node().kind()) {
      case COMPILATION_UNIT -> Category.FILE;
      case METHOD -> Category.METHOD;
      case VARIABLE -> Category.VARIABLE;
      case IF, SWITCH, CASE, TRY, CATCH -> Category.BRANCH;
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> Category.LOOP;
      case IMPORT, PACKAGE -> Category.STATEMENT;
      case ANNOTATION, TYPE_ANNOTATION -> Category.OTHER;
      default ->
          type == null || TYPES.contains(part.role()) || part.role().equals("identifier")
              ? Category.OTHER
              : type == ClassTree.class
                  ? Category.TYPE
                  : StatementTree.class.isAssignableFrom(type)
                      ? Category.STATEMENT
                      : ExpressionTree.class.isAssignableFrom(type)
                          ? Category.EXPRESSION
                          : Category.OTHER;
    };
  }
}
