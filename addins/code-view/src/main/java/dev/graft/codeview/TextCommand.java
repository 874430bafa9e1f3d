package dev.graft.codeview;

import dev.graft.codeview.edit.Outcome;
import dev.graft.codeview.edit.Restructuring;
import dev.graft.codeview.edit.Texts;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.swing.text.JTextComponent;

/**
 * The class of the structural commands that also work on the plain text, told apart by their ids.
 */
record TextCommand(Codon codon, Services services, TextEditor editor) implements Runnable {
  private static final String EXPANSIONS = "Graft.codeView.expansions";

  @Override
  public void run() {
    CodeView view = editor.selection().lookup(CodeView.class);
    if (view != null) {
      view.attempt(() -> ViewCommand.run(view, codon.id()));
      return;
    }
    try {
      Grammar grammar = services.requireGrammar(editor.file());
      editor.showView("Text");
      run(grammar, grammar.parse(Services.documentOf(editor)));
    } catch (DiagnosticException e) {
      services.notifications().status("Not done: " + e.diagnostic().message());
    }
  }

  private void run(Grammar grammar, SyntaxTree tree) {
    JTextComponent text = editor.textComponent();
    Span selection = new Span(text.getSelectionStart(), text.getSelectionEnd());
    Restructuring edits = new Restructuring(grammar, tree, editor.indentUnit());
    Span code =
        selection.length() > 0
            ? Texts.trimmed(editor.text(), selection)
            : Span.at(nearestCode(selection.start()));
    SyntaxNode node = tree.covering(code);
    switch (codon.id()) {
      case "ExpandSelection" -> expand(node, selection, code);
      case "ShrinkSelection" -> shrink(selection);
      case "Unwrap" -> {
        // With only a caret, the user means what is around it rather than the call that it is in.
        SyntaxNode wrapper =
            node.outwards()
                .filter(each -> !grammar.contents(each).isEmpty())
                .filter(
                    each ->
                        selection.length() > 0
                            || each.category() != SyntaxNode.Category.EXPRESSION
                            || each.equals(node))
                .findFirst()
                .orElse(node);
        Outcome outcome = edits.unwrap(wrapper);
        Services.apply(editor, outcome);
        editor.select(outcome.selection().start(), outcome.selection().start());
      }
      default -> {
        // With only a caret, the user means the whole statement or member.
        SyntaxNode moved =
            node.outwards()
                .filter(
                    each ->
                        selection.length() > 0
                            ? each.parent()
                                .filter(parent -> parent.children(each.role()).size() > 1)
                                .isPresent()
                            : Lines.startsLine(editor.text(), each.span().start())
                                && each.category() != SyntaxNode.Category.EXPRESSION
                                && each.parent().stream()
                                    .flatMap(parent -> grammar.slots(parent).stream())
                                    .anyMatch(slot -> slot.role().equals(each.role())))
                .findFirst()
                .orElse(node);
        Outcome outcome = edits.move(moved, codon.id().equals("MoveForward"));
        Services.apply(editor, outcome);
        int caret =
            Math.min(
                outcome.selection().end(),
                outcome.selection().start()
                    + Math.max(0, selection.start() - moved.extent().start()));
        editor.select(
            selection.length() > 0 ? outcome.selection().start() : caret,
            selection.length() > 0 ? outcome.selection().end() : caret);
      }
    }
  }

  private int nearestCode(int caret) {
    String text = editor.text();
    return Lines.startsLine(text, caret) ? Lines.skipSpaces(text, caret) : caret;
  }

  private void expand(SyntaxNode node, Span selection, Span code) {
    node.outwards()
        .flatMap(
            each -> Stream.concat(each.nameSpan().stream(), Stream.of(each.span(), each.extent())))
        .filter(
            span ->
                span.start() <= code.start()
                    && code.end() <= span.end()
                    && span.length() > code.length())
        .findFirst()
        .ifPresent(
            wider -> {
              int[] before = expansions(selection);
              int[] after = Arrays.copyOf(before, before.length + 2);
              after[before.length] = wider.start();
              after[before.length + 1] = wider.end();
              select(after);
            });
  }

  private void shrink(Span selection) {
    int[] steps = expansions(selection);
    select(Arrays.copyOf(steps, Math.max(2, steps.length - 2)));
  }

  /**
   * The starts and ends of the selections that have led to this one. Plain numbers keep no class of
   * this addin alive.
   */
  private int[] expansions(Span selection) {
    return editor.textComponent().getClientProperty(EXPANSIONS) instanceof int[] steps
            && steps[steps.length - 2] == selection.start()
            && steps[steps.length - 1] == selection.end()
        ? steps
        : new int[] {selection.start(), selection.end()};
  }

  private void select(int[] steps) {
    editor.textComponent().putClientProperty(EXPANSIONS, steps);
    editor.select(steps[steps.length - 2], steps[steps.length - 1]);
  }
}
