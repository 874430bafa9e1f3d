package dev.graft.codeview;

import dev.graft.codeview.api.NodeRenderer;
import dev.graft.codeview.draw.Rows;
import dev.graft.codeview.draw.Shapes;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.editor.api.Edit;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.openide.util.Lookup;

/**
 * Which nodes are folded and which show a figure. They are known by where they are, which outlives
 * a tree.
 */
final class Folds implements Rows.State {
  static final String RENDERERS = "/Graft/CodeView/Renderers";

  private final AddinTree addins;
  private final NodeRenderer.Site site;
  private final Map<Codon, Optional<NodeRenderer>> renderers = new HashMap<>();
  private List<Codon> codons = List.of();
  private Set<Span> folded = new HashSet<>();

  /** Where the user has opened a figure, or closed one that opens by itself. */
  private Set<Span> switched = new HashSet<>();

  Folds(AddinTree addins, NodeRenderer.Site site) {
    this.addins = addins;
    this.site = site;
  }

  /** Reads the codons anew, and lets go of the renderers made so far. */
  void findRenderers(Path file) {

    renderers.clear();
    codons =
        addins.codons(RENDERERS).stream()
            .filter(codon -> codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE)
            .filter(codon -> codon.fit(file) >= 0)
            .toList();
  }

  void follow(Edit edit) {
    folded = moved(folded, edit);
    switched = moved(switched, edit);
  }

  private static Set<Span> moved(Set<Span> spans, Edit edit) {
    return spans.stream()
        .filter(span -> span.start() < edit.start() || span.start() >= edit.end())
        .map(span -> new Span(edit.move(span.start(), true), edit.move(span.end(), false)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Override
  public boolean isFolded(SyntaxNode node) {
    return folded.contains(node.span());
  }

  @Override
  public Optional<JComponent> figureOf(SyntaxNode node) {
    boolean asked = switched.contains(node.span());
    return render(node, codon -> codon.flag("open") != asked);
  }

  /** Whether it is folded, or its figure hides what is in it. */
  boolean isClosed(SyntaxNode node) {
    return Shapes.isFramed(node) && (isFolded(node) || figureOf(node).isPresent());
  }

  void toggleFold(SyntaxNode node) {
    if (!isFolded(node) && figureOf(node).isPresent()) {
      toggleFigure(node);
    } else if (!folded.remove(node.span())) {
      folded.add(node.span());
    }
  }

  /** False if it has no figure. */
  boolean toggleFigure(SyntaxNode node) {
    boolean has = render(node, codon -> true).isPresent();
    if (has && !switched.remove(node.span())) {
      switched.add(node.span());
    }
    return has;
  }

  /** Folds all that is below the types; with {@code fold} false, opens everything. */
  void foldAll(SyntaxNode node, boolean fold) {
    if (!fold) {
      folded.clear();
      return;
    }
    for (SyntaxNode child : node.children()) {
      if (child.category() == SyntaxNode.Category.TYPE
          || (node.parent().isEmpty() && child.category() == SyntaxNode.Category.ELEMENT)) {
        foldAll(child, true);
      } else if (Shapes.isFramed(child)) {
        folded.add(child.span());
      }
    }
  }

  /** Unfolds what hides a node. True if anything did. */
  boolean uncover(SyntaxNode node) {
    return folded.removeAll(
        node.outwards().skip(1).map(SyntaxNode::span).collect(Collectors.toSet()));
  }

  private Optional<JComponent> render(SyntaxNode node, Predicate<Codon> wanted) {
    return codons.stream()
        .filter(wanted)
        .filter(
            codon ->
                codon.list("kinds").contains(node.kind())
                    || codon.list("kinds").contains(node.category().name()))
        .flatMap(
            codon ->
                renderers
                    .computeIfAbsent(
                        codon,
                        first -> codon.call(() -> codon.create(NodeRenderer.class, Lookup.EMPTY)))
                    .flatMap(renderer -> codon.call(() -> renderer.render(node, site).orElse(null)))
                    .stream())
        .findFirst();
  }
}
