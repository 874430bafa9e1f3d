package dev.graft.language.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a {@link SyntaxTree}. Its children lie inside it, in order, and do not overlap. */
public final class SyntaxNode {
  /** The families of nodes that all languages share. Each has its tint. */
  public enum Category {
    FILE,
    TYPE,
    METHOD,
    VARIABLE,
    BRANCH,
    LOOP,
    STATEMENT,
    EXPRESSION,
    ELEMENT,
    ATTRIBUTE,
    OTHER
  }

  private final Category category;
  private final String kind;
  private final String role;
  private final Span span;
  private final Span extent;
  private final @Nullable Span name;
  private final List<SyntaxNode> children;
  private @Nullable SyntaxNode parent;
  private @Nullable SyntaxTree tree;

  /**
   * Takes {@code children} as its own.
   *
   * @throws IllegalArgumentException if they overlap, or reach out of it
   */
  public SyntaxNode(
      Category category,
      String kind,
      String role,
      Span span,
      Span extent,
      @Nullable Span name,
      List<SyntaxNode> children) {
    this.category = category;
    this.kind = kind;
    this.role = role;
    this.span = span;
    this.extent = extent;
    this.name = name;
    this.children = List.copyOf(children);
    int done = span.start();
    for (SyntaxNode child : children) {
      if (child.extent.start() < done || child.extent.end() > span.end()) {
        throw new IllegalArgumentException(child + " does not fit into " + this);
      }
      done = child.extent.end();
      child.parent = this;
    }
  }

  void plant(SyntaxTree owner) {
    tree = owner;
  }

  public SyntaxTree tree() {
    SyntaxNode top = this;
    while (top.parent != null) {
      top = top.parent;
    }
    return Objects.requireNonNull(top.tree, "this node is in no tree yet");
  }

  public Category category() {
    return category;
  }

  /** The language's own word for it, such as {@code WHILE_LOOP}. */
  public String kind() {
    return kind;
  }

  /** What it is to its parent, such as {@code condition}. */
  public String role() {
    return role;
  }

  public Span span() {
    return span;
  }

  /** Its span with the comments that belong to it. */
  public Span extent() {
    return extent;
  }

  /** Where the name stands that it declares or refers to. */
  public Optional<Span> nameSpan() {
    return Optional.ofNullable(name);
  }

  /** That name, or else empty. */
  public String name() {
    return name == null ? "" : tree().text(name);
  }

  public String text() {
    return tree().text(span);
  }

  public Optional<SyntaxNode> parent() {
    return Optional.ofNullable(parent);
  }

  public List<SyntaxNode> children() {
    return children;
  }

  public List<SyntaxNode> children(String role) {
    return children.stream().filter(child -> child.role.equals(role)).toList();
  }

  /** The children that have a character in a span, counting their comments. */
  public List<SyntaxNode> children(Span within) {
    int from = SyntaxTree.firstWhere(children, child -> child.extent.end() > within.start());
    int to = SyntaxTree.firstWhere(children, child -> child.extent.start() >= within.end());
    return children.subList(from, Math.max(from, to));
  }

  /** Itself, its parent, and so on to the root. */
  public Stream<SyntaxNode> outwards() {
    return Stream.iterate(this, Objects::nonNull, node -> node.parent);
  }

  @Override
  public String toString() {
    return kind + " " + span;
  }
}
