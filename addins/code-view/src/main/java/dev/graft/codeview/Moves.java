package dev.graft.codeview;

import dev.graft.codeview.draw.Shapes;
import dev.graft.codeview.edit.Names;
import dev.graft.core.api.DiagnosticException;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.workbench.api.Widgets;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The commands that move the selection or change what shows, and the count typed before them. */
final class Moves {
  private static final int MAX_COUNT = 9999;

  private final CodeView view;
  private int count;

  Moves(CodeView view) {
    this.view = view;
    view.sheet()
        .addKeyListener(
            new KeyAdapter() {
              @Override
              public void keyTyped(KeyEvent event) {
                int digit = "0123456789".indexOf(event.getKeyChar());
                count = digit < 0 ? 0 : Math.min(MAX_COUNT, count * 10 + digit);
                view.trail().count(count);
              }
            });
    Widgets.onKey(
        view.sheet(), "PAGE_DOWN", () -> view.sheet().scrollBy(view.sheet().getHeight() * 9 / 10));
    Widgets.onKey(
        view.sheet(), "PAGE_UP", () -> view.sheet().scrollBy(-view.sheet().getHeight() * 9 / 10));
    Widgets.onKey(view.sheet(), "ESCAPE", () -> view.tips().close());
  }

  /** How often to do the command that runs now. */
  int takeCount() {
    int times = Math.max(1, count);
    count = 0;
    view.trail().count(0);
    return times;
  }

  void go(int times, UnaryOperator<SyntaxNode> step) {
    SyntaxNode node = view.node();
    for (int i = 0; i < times; i++) {
      node = step.apply(node);
    }
    view.select(node);
  }

  static SyntaxNode parent(SyntaxNode node) {
    return node.parent().orElse(node);
  }

  /**
   * A block's body comes first, since that is where people mostly go. Its head is one step up from
   * there.
   */
  static SyntaxNode child(SyntaxNode node) {
    String text = node.tree().document().text();
    int head = Lines.end(text, Shapes.headOf(node));
    return node.children().stream()
        .filter(
            child ->
                child.span().start() > head
                    && Shapes.isFramed(node)
                    && Lines.startsLine(text, child.span().start()))
        .findFirst()
        .or(() -> node.children().stream().findFirst())
        .orElse(node);
  }

  /** After the last sibling comes the parent's next. */
  static SyntaxNode next(SyntaxNode node) {
    return node.parent().isEmpty()
        ? child(node)
        : node.outwards().flatMap(each -> sibling(each, 1).stream()).findFirst().orElse(node);
  }

  /** Before the first sibling comes the parent. */
  static SyntaxNode previous(SyntaxNode node) {
    return sibling(node, -1).orElse(parent(node));
  }

  static SyntaxNode end(SyntaxNode node, boolean last) {
    List<SyntaxNode> all = node.parent().map(SyntaxNode::children).orElse(List.of(node));
    return all.get(last ? all.size() - 1 : 0);
  }

  private static Optional<SyntaxNode> sibling(SyntaxNode node, int step) {
    List<SyntaxNode> all = node.parent().map(SyntaxNode::children).orElse(List.of(node));
    int index = all.indexOf(node) + step;
    return index >= 0 && index < all.size() ? Optional.of(all.get(index)) : Optional.empty();
  }

  void fold(SyntaxNode node) {
    SyntaxNode block =
        node.outwards()
            .filter(Shapes::isFramed)
            .findFirst()
            .orElseThrow(() -> new DiagnosticException(null, "there is nothing to fold here"));
    view.folds().toggleFold(block);
    view.redraw();
    view.select(block);
  }

  void foldAll(boolean fold) {
    view.folds().foldAll(view.node().tree().root(), fold);
    view.redraw();
    view.select(
        view.node()
            .outwards()
            .filter(view.folds()::isFolded)
            .reduce((inner, outer) -> outer)
            .orElse(view.node()));
  }

  /**
   * Opens or closes the figure of the selection: that of its first child, itself, or what is around
   * it.
   */
  void figure() {
    SyntaxNode node = view.node();
    Stream<SyntaxNode> inside =
        Shapes.isFramed(node) || node.category() != SyntaxNode.Category.EXPRESSION
            ? node.children().stream().filter(child -> !Shapes.isFramed(child))
            : Stream.of();
    Optional<SyntaxNode> open =
        node.outwards().filter(each -> view.folds().figureOf(each).isPresent()).findFirst();
    List<SyntaxNode> candidates =
        Stream.of(open.stream(), Stream.of(node), inside, node.outwards().skip(1))
            .flatMap(each -> each)
            .toList();
    for (SyntaxNode candidate : candidates) {
      if (view.folds().toggleFigure(candidate)) {
        view.redraw();
        view.select(candidate);
        return;
      }
    }
    throw new DiagnosticException(
        null, "an expression opens as a tree, and a simple switch as a table; this is neither");
  }

  void describe() {
    SyntaxNode node = view.node();
    Span name =
        node.nameSpan()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        null, "this " + Names.kindOf(node) + " has no name to describe"));
    view.spelling()
        .ifPresent(
            spelling ->
                view.sheet()
                    .boundsOf(name)
                    .ifPresent(bounds -> view.tips().open(spelling, name.start(), bounds, true)));
  }
}
