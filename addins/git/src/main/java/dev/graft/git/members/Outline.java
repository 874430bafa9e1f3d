package dev.graft.git.members;

import dev.graft.language.api.Grammar;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file or a type cut into whole lines: its head, its members, and its tail. Together they are its
 * text. An enum's constants are part of its head, since their order has a meaning.
 */
record Outline(String head, List<Item> items, String tail) {
  /**
   * A member, or comments that belong to none.
   *
   * @param gap the blank lines before it
   */
  record Item(@Nullable Member member, String gap, Span lines, String text) {}

  /** Empty if two of its parts share a line. */
  static Optional<Outline> of(Grammar grammar, Member container, Span lines) {
    SyntaxNode node = container.node();
    SyntaxTree tree = node.tree();
    String text = tree.document().text();
    Optional<Span> inside =
        grammar.slots(node).stream()
            .filter(slot -> slot.role().equals("members") && slot.open().isEmpty())
            .map(Grammar.Slot::span)
            .findFirst();
    if (node.category() != Category.FILE
        && (node.category() != Category.TYPE || inside.isEmpty())) {
      return Optional.empty();
    }
    int start = inside.map(span -> lineAfter(text, span.start())).orElse(lines.start());
    int end = inside.map(span -> Lines.start(text, span.end())).orElse(lines.end());
    List<Item> items = new ArrayList<>();
    int done = start;
    for (Member member : container.members()) {
      if (!member.kind().equals("constant")) {
        Span whole =
            new Span(
                Lines.start(text, member.node().extent().start()),
                lineAfter(text, member.node().extent().end()));
        if (whole.start() < done
            || whole.end() > end
            || cutsToken(tree, whole.start())
            || cutsToken(tree, whole.end())) {
          return Optional.empty();
        }
        items.add(item(tree, member, loose(tree, new Span(done, whole.start()), items), whole));
        done = whole.end();
      }
    }
    return done > end
        ? Optional.empty()
        : Optional.of(
            new Outline(
                text.substring(lines.start(), start),
                items,
                text.substring(loose(tree, new Span(done, end), items), lines.end())));
  }

  /** Adds what stands between members as an item, and gives the offset after it. */
  private static int loose(SyntaxTree tree, Span between, List<Item> items) {
    List<Token> tokens = tree.tokens(between);
    if (tokens.isEmpty()) {
      return between.start();
    }
    String text = tree.document().text();
    Span lines =
        new Span(
            Math.max(between.start(), Lines.start(text, tokens.get(0).start())),
            Math.min(between.end(), lineAfter(text, tokens.get(tokens.size() - 1).end())));
    items.add(item(tree, null, between.start(), lines));
    return lines.end();
  }

  private static Item item(SyntaxTree tree, @Nullable Member member, int from, Span lines) {
    return new Item(member, tree.text(new Span(from, lines.start())), lines, tree.text(lines));
  }

  private static boolean cutsToken(SyntaxTree tree, int offset) {
    return tree.tokens(new Span(offset, offset + 1)).stream()
        .anyMatch(token -> token.start() < offset);
  }

  private static int lineAfter(String text, int offset) {
    return Math.min(text.length(), Lines.end(text, offset) + 1);
  }
}
