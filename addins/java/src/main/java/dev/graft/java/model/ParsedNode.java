package dev.graft.java.model;

import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.api.Node;
import dev.graft.java.api.SourceFile;
import dev.graft.java.compiler.Syntax;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** One node of a {@link ParsedFile}. */
final class ParsedNode implements Node {
  private final SourceFile file;
  private final @Nullable Node parent;
  private final String role;
  private final Tree.Kind kind;
  private final Span span;
  private final @Nullable Span name;
  private final Set<Modifier> modifiers;
  private final List<Node> children = new ArrayList<>();

  ParsedNode(SourceFile file, @Nullable Node parent, String role, Syntax syntax, TreePath path) {
    this.file = file;
    this.parent = parent;
    this.role = role;
    kind = path.getLeaf().getKind();
    span = parent == null ? new Span(0, syntax.text().length()) : syntax.span(path.getLeaf());
    name = syntax.nameOf(path);
    ModifiersTree declared = Syntax.modifiersOf(path.getLeaf());
    modifiers = declared == null ? Set.of() : Set.copyOf(declared.getFlags());
  }

  ParsedNode adopt(ParsedNode child) {
    children.add(child);
    return child;
  }

  @Override
  public SourceFile file() {
    return file;
  }

  @Override
  public Tree.Kind kind() {
    return kind;
  }

  @Override
  public String role() {
    return role;
  }

  @Override
  public String name() {
    return name == null ? "" : file.document().text().substring(name.start(), name.end());
  }

  @Override
  public Optional<Span> nameSpan() {
    return Optional.ofNullable(name);
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  @Override
  public Optional<Node> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public List<Node> children() {
    return Collections.unmodifiableList(children);
  }

  @Override
  public Stream<Node> descendants() {
    List<Node> all = new ArrayList<>();
    for (Deque<Node> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      List<Node> below = open.element().children();
      all.add(open.pop());
      for (int i = below.size() - 1; i >= 0; i--) {
        open.push(below.get(i));
      }
    }
    return all.stream();
  }

  /** A comment belongs to the outermost node that starts or ends beside it. */
  @Override
  public List<Span> comments() {
    String text = file.document().text();
    List<Span> all = file.comments();
    Deque<Span> own = new ArrayDeque<>();
    boolean topLevel = parent != null && parent.parent().isEmpty();
    int next = -Collections.binarySearch(all, span, Comparator.comparingInt(Span::start)) - 1;
    int start = span.start();
    for (int i = next - 1;
        parent != null && (topLevel || parent.span().start() < span.start()) && i >= 0;
        i--) {
      if (all.get(i).end() > start) {
        break; // In broken code, a node can begin at a brace that was mended into a comment.
      }
      String gap = text.substring(all.get(i).end(), start);
      boolean javadoc = own.isEmpty() && text.startsWith("/**", all.get(i).start());
      if (!gap.isBlank()
          || (gap.indexOf('\n') != gap.lastIndexOf('\n') && !javadoc)
          || !Lines.startsLine(text, all.get(i).start())) {
        break;
      }
      own.addFirst(all.get(i));
      start = all.get(i).start();
    }
    if (parent != null && (topLevel || parent.span().end() > span.end())) {
      all.subList(Math.max(0, next), all.size()).stream()
          .filter(each -> each.start() >= span.end())
          .findFirst()
          .filter(
              each ->
                  each.start() <= Lines.end(text, span.end())
                      && text.substring(span.end(), each.start()).isBlank()
                      && Lines.endsLine(text, each.end()))
          .ifPresent(own::add);
    }
    return List.copyOf(own);
  }

  @Override
  public String toString() {
    return kind + " " + name() + " " + span;
  }
}
