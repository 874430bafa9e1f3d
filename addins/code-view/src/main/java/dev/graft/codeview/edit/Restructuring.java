package dev.graft.codeview.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Grammar.Slot;
import dev.graft.language.api.Grammar.Template;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The structural edits of one tree. Each drafts the ways to do it, and gives the first that parses.
 * If none does, it throws a {@link DiagnosticException} with the reason, and nothing has changed.
 */
public final class Restructuring {
  private static final Draft.Code NOTHING = (draft, indent) -> {};

  private final Grammar grammar;
  private final SyntaxTree tree;
  private final String unit;
  private final String text;

  /** {@code unit} is one level of indentation. */
  public Restructuring(Grammar grammar, SyntaxTree tree, String unit) {
    this.grammar = grammar;
    this.tree = tree;
    this.unit = unit;
    text = tree.document().text();
  }

  public Outcome add(Place place, Template template) {
    return firstThatParses(
        adding(place, Draft.template(template.code(), NOTHING), template.code()));
  }

  /** Adds what the user has typed or pasted. */
  public Outcome add(Place place, String typed) {
    return firstThatParses(
        grammar.readings(place.parent(), place.role(), typed.strip()).stream()
            .flatMap(reading -> adding(place, Draft.typed(reading), reading).stream())
            .toList());
  }

  /**
   * The edit that would add a text as it is, and where that text would stand. It need not parse.
   */
  public Map.Entry<TextEdit, Span> sketch(Place place, String typed) {
    Draft draft = adding(place, Draft.typed(typed), typed).get(0);
    return Map.entry(draft.edit(), draft.selection());
  }

  private List<Draft> adding(Place place, Draft.Code code, String written) {
    SyntaxNode beside = place.beside();
    Optional<Slot> slot =
        slotOf(place.parent(), place.role())
            .filter(found -> beside == null || !found.separator().isEmpty());
    Draft.Code item = Draft.selected(code);
    if (slot.isPresent()) {
      return List.of(new Lists(tree, unit, slot.get()).adding(place, item, written.contains("\n")));
    } else if (beside != null && groupsLines(beside)) {
      Draft.Code old = Draft.moved(beside.extent());
      return grouped(beside, joined(place.after() ? List.of(old, item) : List.of(item, old), "\n"));
    }
    throw refusal(
        beside == null ? place.parent() : beside,
        "nothing can stand beside this " + Names.kindOf(beside == null ? place.parent() : beside));
  }

  public Outcome wrap(SyntaxNode node, Template wrapper) {
    List<Draft> drafts = new ArrayList<>();
    Draft.Code inner =
        node.category() == Category.EXPRESSION
            ? Draft.whole(Draft.moved(node.span()))
            : Draft.moved(node.extent());
    drafts.addAll(replacing(node, Draft.template(wrapper.code(), inner)));
    if (node.category() == Category.EXPRESSION) {
      grammar
          .grouping(node)
          .ifPresent(
              group ->
                  drafts.addAll(
                      replacing(
                          node, Draft.template(wrapper.code(), Draft.template(group, inner)))));
    }
    return firstThatParses(drafts);
  }

  /** Deletes a node with its children and its comments. */
  public Outcome delete(SyntaxNode node) {
    SyntaxNode parent = parentOf(node);
    List<SyntaxNode> items = parent.children(node.role());
    int index = items.indexOf(node);
    Optional<Slot> slot = slotOf(parent, node.role());
    if (slot.isPresent()) {
      SyntaxNode next =
          items.size() == 1 ? parent : items.get(index + 1 < items.size() ? index + 1 : index - 1);
      return firstThatParses(
          List.of(new Lists(tree, unit, slot.get()).removing(node, items).selectKept(next.span())));
    } else if (groupsLines(node)) {
      String empty = grammar.grouping(node).orElseThrow().replaceFirst("\n\t*\\$0", "");
      return firstThatParses(inPlaceOf(node, Draft.typed(empty)));
    }
    throw refusal(node, "the " + Names.kindOf(parent) + " needs this part; edit it instead");
  }

  /** Deletes a node, and puts its contents in its place. Its comments stay. */
  public Outcome unwrap(SyntaxNode node) {
    SyntaxNode parent = parentOf(node);
    List<Draft.Code> contents =
        grammar.contents(node).stream()
            .map(span -> Texts.trimmed(text, span))
            .filter(span -> span.length() > 0)
            .map(Draft::moved)
            .toList();
    Optional<Slot> list = slotOf(parent, node.role()).filter(slot -> !slot.separator().isEmpty());
    if (contents.isEmpty()) {
      throw refusal(node, "this " + Names.kindOf(node) + " has no children that could stay");
    } else if (node.category() == Category.EXPRESSION && contents.size() == 1) {
      return firstThatParses(replacing(node, contents.get(0)));
    } else if (list.isPresent()) {
      String indent = Lines.indentAt(text, node.span().start());
      Draft.Code all = joined(contents, list.get().separator());
      // The contents may end in a comment, which must not take in what follows on the line.
      return firstThatParses(
          List.of(
              new Draft(tree, unit, node.span()).write(all, indent),
              new Draft(tree, unit, node.span()).write(all, indent).raw("\n" + indent)));
    } else if (groupsLines(node)) {
      return firstThatParses(replacing(node, joined(contents, "\n")));
    }
    throw refusal(
        node,
        "only one of its " + contents.size() + " children could stay; delete the others first");
  }

  /** Swaps a node with its next or its previous sibling. */
  public Outcome move(SyntaxNode node, boolean forward) {
    SyntaxNode parent = parentOf(node);
    List<SyntaxNode> items = parent.children(node.role());
    int index = items.indexOf(node) + (forward ? 1 : -1);
    if (index < 0 || index >= items.size()) {
      throw refusal(
          node, "this " + Names.kindOf(node) + " is the " + (forward ? "last" : "first") + " here");
    }
    SyntaxNode first = forward ? node : items.get(index);
    SyntaxNode second = forward ? items.get(index) : node;
    boolean lines =
        slotOf(parent, node.role()).filter(slot -> slot.separator().equals("\n")).isPresent();
    Span one = lines ? first.extent() : new Span(first.extent().start(), first.span().end());
    Span two = lines ? second.extent() : new Span(second.extent().start(), second.span().end());
    List<Draft> drafts = new ArrayList<>();
    for (int grouped = 0; grouped < (node.category() == Category.EXPRESSION ? 4 : 1); grouped++) {
      Draft.Code early = swapped(second, two, (grouped & 1) != 0);
      Draft.Code late = swapped(first, one, (grouped & 2) != 0);
      drafts.add(
          new Draft(tree, unit, new Span(one.start(), two.end()))
              .write(forward ? early : Draft.selected(early), "")
              .raw(text.substring(one.end(), two.start()))
              .write(forward ? Draft.selected(late) : late, ""));
    }
    return firstThatParses(drafts);
  }

  private Draft.Code swapped(SyntaxNode node, Span span, boolean grouped) {
    Draft.Code same = (draft, indent) -> draft.raw(tree.text(span));
    return node.category() != Category.EXPRESSION
        ? same
        : Draft.template(grouped ? grammar.grouping(node).orElse("$0") : "$0", Draft.whole(same));
  }

  /** Puts one text into some places, such as those of a leaf or a gap. */
  public Outcome fill(List<Span> places, String code) {
    SyntaxNode node = tree.covering(places.get(0));
    if (places.size() == 1
        && node.category() == Category.EXPRESSION
        && node.span().equals(places.get(0))) {
      return firstThatParses(replacing(node, Draft.typed(code)));
    }
    requireNoErrors();
    List<TextEdit> edits = places.stream().map(place -> new TextEdit(place, code)).toList();
    SyntaxTree after = parse(edits);
    faultOf(after, edits)
        .ifPresent(
            reason -> {
              throw refusal(node, reason);
            });
    return new Outcome(
        edits,
        after,
        new Outcome(edits, after, node.span(), List.of()).follow(node.span()),
        List.of());
  }

  /** An outcome with edits before its own, such as a new import. */
  public Outcome with(Outcome outcome, List<TextEdit> earlier) {
    if (earlier.isEmpty()) {
      return outcome;
    }
    List<TextEdit> edits =
        new FileChange(
                tree.document(), Stream.concat(earlier.stream(), outcome.edits().stream()).toList())
            .edits();
    Outcome shift = new Outcome(earlier, parse(edits), outcome.selection(), List.of());
    return !shift.tree().errors().isEmpty()
        ? outcome
        : new Outcome(
            edits,
            shift.tree(),
            shift.follow(outcome.selection()),
            outcome.gaps().stream().map(gap -> gap.stream().map(shift::follow).toList()).toList());
  }

  /** The code as it is, and else grouped, as where it binds more weakly than its surroundings. */
  private List<Draft> replacing(SyntaxNode node, Draft.Code code) {
    Draft.Code checked = Draft.selected(Draft.whole(code));
    List<Draft> drafts = new ArrayList<>();
    drafts.add(
        new Draft(tree, unit, node.extent())
            .write(checked, Lines.indentAt(text, node.span().start())));
    drafts.addAll(
        grouped(node, node.category() == Category.EXPRESSION ? checked : Draft.selected(code)));
    return drafts;
  }

  private List<Draft> grouped(SyntaxNode node, Draft.Code code) {
    return grammar
        .grouping(node)
        .map(group -> inPlaceOf(node, Draft.template(group, code)))
        .orElse(List.of());
  }

  private List<Draft> inPlaceOf(SyntaxNode node, Draft.Code code) {
    Draft there =
        new Draft(tree, unit, node.extent()).write(code, Lines.indentAt(text, node.span().start()));
    if (!groupsLines(node) || !Lines.startsLine(text, node.extent().start())) {
      return List.of(there);
    }
    // An opening brace belongs on the line before.
    int before =
        Texts.trimmed(text, new Span(parentOf(node).span().start(), node.extent().start())).end();
    return List.of(
        new Draft(tree, unit, new Span(before, node.extent().end()))
            .raw(" ")
            .write(code, Lines.indentAt(text, before)),
        there);
  }

  private boolean groupsLines(SyntaxNode node) {
    return grammar.grouping(node).filter(group -> group.contains("\n")).isPresent();
  }

  private static Draft.Code joined(List<Draft.Code> parts, String separator) {
    return (draft, indent) -> {
      for (int i = 0; i < parts.size(); i++) {
        draft
            .raw(i == 0 ? "" : separator.equals("\n") ? "\n" + indent : separator)
            .write(parts.get(i), indent);
      }
    };
  }

  private Optional<Slot> slotOf(SyntaxNode parent, String role) {
    return grammar.slots(parent).stream().filter(slot -> slot.role().equals(role)).findFirst();
  }

  private SyntaxNode parentOf(SyntaxNode node) {
    return node.parent().orElseThrow(() -> refusal(node, "select a part of the file first"));
  }

  private Outcome firstThatParses(List<Draft> drafts) {
    requireNoErrors();
    String reason = "";
    for (Draft draft : drafts) {
      List<TextEdit> edits = List.of(draft.edit());
      SyntaxTree after = parse(edits);
      Optional<String> fault = faultOf(after, edits);
      if (fault.isEmpty()
          && draft.nodes().stream()
              .allMatch(span -> isNode(after, Texts.trimmed(after.document().text(), span)))) {
        return new Outcome(
            edits, after, Texts.trimmed(after.document().text(), draft.selection()), draft.gaps());
      }
      reason = reason.isEmpty() ? fault.orElse("that would not stand as one part here") : reason;
    }
    throw new DiagnosticException(
        tree.document().locate(drafts.get(0).edit().span().start()), reason);
  }

  private SyntaxTree parse(List<TextEdit> edits) {
    return grammar.parse(new FileChange(tree.document(), edits).after());
  }

  /**
   * What is wrong with a result: an error, or a comment or a word that has run into its neighbour.
   */
  private Optional<String> faultOf(SyntaxTree after, List<TextEdit> edits) {
    int growth = 0;
    for (TextEdit edit : edits) {
      int start = edit.span().start() + growth;
      growth += edit.text().length() - edit.span().length();
      if ((isTorn(after, start) && !isTorn(tree, edit.span().start()))
          || (isTorn(after, edit.span().end() + growth) && !isTorn(tree, edit.span().end()))) {
        return Optional.of("that would run into the code beside it");
      }
    }
    return after.errors().stream()
        .findFirst()
        .map(error -> "that would be a syntax error: " + error.message());
  }

  // Content may join up: it has no words that would change their meaning.
  private static boolean isTorn(SyntaxTree tree, int offset) {
    return tree.tokens(new Span(offset, offset + 1)).stream()
        .anyMatch(token -> token.start() < offset && token.kind() != SyntaxTree.TokenKind.TEXT);
  }

  private static boolean isNode(SyntaxTree tree, Span span) {
    SyntaxNode node = tree.covering(span);
    return node.parent().isPresent()
        && span.start() <= node.span().start()
        && node.span().end() <= span.end();
  }

  /** A text with errors has no structure that could be relied on. */
  public void requireNoErrors() {
    if (!tree.errors().isEmpty()) {
      Location place = tree.document().locate(tree.errors().get(0).span().start());
      throw new DiagnosticException(
          place,
          "first mend line " + place.line() + " in the text: " + tree.errors().get(0).message());
    }
  }

  private DiagnosticException refusal(SyntaxNode node, String reason) {
    return new DiagnosticException(tree.document().locate(node.span().start()), reason);
  }
}
