package dev.graft.codeview;

import dev.graft.codeview.draw.Shapes;
import dev.graft.codeview.edit.Intents;
import dev.graft.codeview.edit.Names;
import dev.graft.codeview.edit.Outcome;
import dev.graft.codeview.edit.Place;
import dev.graft.codeview.edit.Restructuring;
import dev.graft.codeview.edit.Texts;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Grammar.Template;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.TextEdit;
import dev.graft.workbench.api.Widgets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.AbstractAction;

/** The view's commands that change code, and the questions they ask on the way. */
final class Editing {
  private static final String TYPE_OR_CHOOSE = "Type code, or choose";

  private final Services services;
  private final TextEditor editor;
  private final CodeView view;
  private final Prompt prompt;

  Editing(Services services, TextEditor editor, CodeView view) {
    this.services = services;
    this.editor = editor;
    this.view = view;
    prompt = new Prompt(services, view);
    onAction("copy", this::copy);
    onAction(
        "cut",
        () -> {
          copy();
          change(1, Restructuring::delete);
        });
    onAction("paste", this::paste);
  }

  void cancel() {
    prompt.close();
  }

  /** Ends an edit as a click elsewhere does. */
  void leave() {
    prompt.leave();
  }

  /** Keeps the field with its text as the sheet scrolls. */
  void follow() {
    prompt.place();
  }

  void change(int times, BiFunction<Restructuring, SyntaxNode, Outcome> edit) {
    for (int i = 0; i < times; i++) {
      finish(edit.apply(edits(), view.node()));
    }
  }

  void intend(String label) {
    finish(Intents.add(view.grammar(), edits(), view.node(), label));
  }

  /**
   * Adds beside the selection; beside a part that stands alone, beside the nearest around it that
   * does not.
   */
  void addBeside(boolean after) {
    SyntaxNode node = listed(view.node());
    int edge = after ? node.span().end() : Shapes.outlineOf(node).start();
    view.sheet().reveal(edge);
    ask(
        List.of(
            Place.beside(node, after)
                .orElseThrow(
                    () -> new DiagnosticException(null, "select a part of the file first"))),
        () -> view.sheet().lineBeside(edge, node.span().start(), after));
  }

  /** Hands over to the refactoring, which finds the name under the caret. */
  void rename() {
    view.select(view.node());
    services.tree().codons("/Graft/Workbench/MainMenu/Refactor").stream()
        .filter(
            codon ->
                codon.id().equals("Rename")
                    && codon.availability(services.workbench().context())
                        == Codon.Availability.AVAILABLE)
        .findFirst()
        .orElseThrow(
            () ->
                new DiagnosticException(
                    null, "no addin renames in this kind of file; Enter edits the name here"))
        .create(Runnable.class, services.workbench().context())
        .run();
  }

  void addInside() {
    SyntaxNode node = view.node();
    List<Place> places = Place.inside(node, view.grammar());
    if (places.isEmpty()) {
      throw new DiagnosticException(null, "nothing can be added inside this " + Names.kindOf(node));
    }
    ask(places, () -> view.sheet().lineBeside(Shapes.headOf(node), node.span().start(), true));
  }

  private SyntaxNode listed(SyntaxNode from) {
    Grammar grammar = view.grammar();
    return from.outwards()
        .filter(
            node ->
                grammar.grouping(node).filter(group -> group.contains("\n")).isPresent()
                    || node.parent().stream()
                        .flatMap(parent -> grammar.slots(parent).stream())
                        .anyMatch(
                            slot -> slot.role().equals(node.role()) && !slot.separator().isEmpty()))
        .findFirst()
        .orElse(from);
  }

  private void ask(List<Place> places, Supplier<Optional<Rectangle>> where) {
    Restructuring edits = writableEdits();
    List<Prompt.Choice> choices = new ArrayList<>();
    for (Place place : places) {
      for (Template template : view.grammar().templates(place.parent(), place.role())) {
        choices.add(choice(template, () -> edits.add(place, template)));
      }
    }
    Place first = places.get(0);
    prompt.open(
        new Prompt.Question(
            "",
            TYPE_OR_CHOOSE,
            where,
            choices,
            typed -> Optional.of(edits.sketch(first, typed)),
            (typed, extra) -> finish(edits.with(edits.add(first, typed), extra))));
  }

  void wrap() {
    SyntaxNode node = view.node();
    Restructuring edits = writableEdits();
    List<Prompt.Choice> choices =
        view.grammar().wrappers(node).stream()
            .map(wrapper -> choice(wrapper, () -> edits.wrap(node, wrapper)))
            .toList();
    if (choices.isEmpty()) {
      throw new DiagnosticException(null, "this " + Names.kindOf(node) + " cannot be wrapped");
    }
    prompt.open(
        new Prompt.Question(
            "",
            "Wrap in",
            () -> view.sheet().lineBeside(Shapes.headOf(node), node.span().start(), true),
            choices,
            typed -> Optional.empty(),
            (typed, extra) -> {
              throw new DiagnosticException(null, "choose one of the list");
            }));
  }

  private Prompt.Choice choice(Template template, Supplier<Outcome> edit) {
    String sample =
        template
            .code()
            .replace("$0", "…")
            .replaceAll("\\$\\{([^}]*)}", "$1")
            .replaceAll("\\s+", " ");
    return new Prompt.Choice(template.label(), sample, () -> finish(edit.get()));
  }

  /**
   * Edits the selection's name or value; with {@code asSource}, or if it has neither, its first
   * line.
   */
  void edit(boolean asSource) {
    SyntaxNode node = view.node();
    if (node.parent().isEmpty()) {
      throw new DiagnosticException(null, "select a part of the file first");
    }
    Optional<Grammar.Leaf> leaf =
        view.grammar()
            .leaf(node)
            .filter(found -> !asSource && found.value().chars().noneMatch(Character::isISOControl));
    if (leaf.isPresent()) {
      fill(leaf.get(), List.of());
      return;
    }
    String text = editor.text();
    int head = Shapes.headOf(node);
    Span line =
        Texts.trimmed(
            text,
            new Span(
                Math.max(node.span().start(), Lines.start(text, head)),
                Math.min(node.span().end(), Lines.end(text, head))));
    fill(new Grammar.Leaf(List.of(line), node.tree().text(line), String::strip), List.of());
  }

  private void fill(Grammar.Leaf leaf, List<List<Span>> later) {
    Restructuring edits = writableEdits();
    Span place = leaf.places().get(0);
    boolean isCode = leaf.spelling().apply("a").equals("a");
    view.sheet().reveal(place.start());
    prompt.open(
        new Prompt.Question(
            leaf.value(),
            "",
            () -> view.sheet().boundsOf(place),
            List.of(),
            typed ->
                Optional.of(
                        Map.entry(
                            new TextEdit(place, typed),
                            new Span(place.start(), place.start() + typed.length())))
                    .filter(sketch -> isCode),
            (typed, extra) -> {
              if (typed.equals(leaf.value())) {
                fillNext(later);
              } else {
                Outcome outcome =
                    edits.with(edits.fill(leaf.places(), leaf.spelling().apply(typed)), extra);
                // A gap is a part of what was added, and that stays selected.
                Span selection = outcome.follow(view.node().span());
                view.apply(
                    view.node().span().equals(place)
                        ? outcome
                        : new Outcome(outcome.edits(), outcome.tree(), selection, List.of()));
                fillNext(
                    later.stream().map(gap -> gap.stream().map(outcome::follow).toList()).toList());
              }
            }));
  }

  private void finish(Outcome outcome) {
    view.apply(outcome);
    fillNext(outcome.gaps());
  }

  private void fillNext(List<List<Span>> gaps) {
    if (gaps.isEmpty()) {
      prompt.close();
    } else {
      fill(
          new Grammar.Leaf(gaps.get(0), view.node().tree().text(gaps.get(0).get(0)), String::strip),
          gaps.subList(1, gaps.size()));
    }
  }

  private void copy() {
    SyntaxNode node = view.node();
    String indent = Lines.indentAt(editor.text(), node.span().start());
    Widgets.copy(node.tree().text(node.extent()).replace("\n" + indent, "\n"));
  }

  private void paste() {
    try {
      String text =
          (String)
              Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
      Place.beside(listed(view.node()), true)
          .ifPresent(
              place -> finish(edits().add(place, text.replace("\r\n", "\n").replace('\r', '\n'))));
    } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
      throw new DiagnosticException(null, "the clipboard holds no text", e);
    }
  }

  /** Refuses before the user types, not after. */
  private Restructuring writableEdits() {
    if (editor.isReadOnly()) {
      throw new DiagnosticException(null, "this file is read-only");
    }
    Restructuring edits = edits();
    edits.requireNoErrors();
    return edits;
  }

  private Restructuring edits() {
    return new Restructuring(view.grammar(), view.node().tree(), editor.indentUnit());
  }

  private void onAction(String name, Runnable command) {
    view.sheet()
        .getActionMap()
        .put(
            name,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                view.attempt(command);
              }
            });
  }
}
