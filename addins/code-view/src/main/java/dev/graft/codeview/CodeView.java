package dev.graft.codeview;

import dev.graft.codeview.api.NodeRenderer;
import dev.graft.codeview.draw.CodeLabel;
import dev.graft.codeview.draw.Options;
import dev.graft.codeview.draw.Rows;
import dev.graft.codeview.draw.Shapes;
import dev.graft.codeview.draw.Spelling;
import dev.graft.codeview.draw.Style;
import dev.graft.codeview.edit.Outcome;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorView;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * A file drawn as shapes, with one node selected. The selection and the text's caret follow each
 * other.
 */
final class CodeView implements EditorView, NodeRenderer.Site {
  private static final String KEYS = "Shapes";
  private static final String CONTEXT_MENU = "/Graft/CodeView/ContextMenu";

  private final Services services;
  private final TextEditor editor;
  private final Sheet sheet = new Sheet();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Trail trail;
  private final Reading reading;
  private final Folds folds;
  private final Tips tips;
  private final Editing editing;
  private final Moves moves;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private @Nullable Rows rows;
  private @Nullable SyntaxNode selected;
  private boolean showing;
  private boolean steering;

  CodeView(Services services, TextEditor editor) {
    this.services = services;
    this.editor = editor;
    trail = new Trail(services, this::select);
    reading = new Reading(services, editor, this::redraw, trail::refuse);
    folds = new Folds(services.tree(), this);
    folds.findRenderers(editor.file());
    tips = new Tips(services, sheet);
    editing = new Editing(services, editor, this);
    moves = new Moves(this);
    panel.add(trail.component(), BorderLayout.NORTH);
    panel.add(sheet.withScrollBars());
    Widgets.named(sheet, "Shapes of " + editor.file().getFileName());
    Widgets.keyScope(sheet, KEYS);
    new Pointer(this, editor, services).install(sheet);
    services.menus().attachContextMenu(sheet, CONTEXT_MENU);

    CaretListener caret = event -> followCaret();
    editor.textComponent().addCaretListener(caret);
    subscriptions.add(() -> editor.textComponent().removeCaretListener(caret));
    subscriptions.add(
        editor.onEdit(
            edit -> {
              folds.follow(edit);
              EventQueue.invokeLater(this::catchUp);
            }));
    subscriptions.add(services.look().onChange(this::redraw));
    subscriptions.add(
        services.settings().onChange(Options.PREFIX, () -> EventQueue.invokeLater(this::redraw)));
    subscriptions.add(services.problems().onChange(this::showProblems));
    subscriptions.add(
        services
            .tree()
            .onChange(
                Folds.RENDERERS,
                () ->
                    EventQueue.invokeLater(
                        () -> {
                          folds.findRenderers(editor.file());
                          redraw();
                        })));
    subscriptions.add(sheet.onScroll(tips::close));
    subscriptions.add(sheet.onScroll(editing::follow));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return sheet;
  }

  @Override
  public boolean followsCaret() {
    return true;
  }

  @Override
  public void setShowing(boolean now) {
    showing = now;
    if (now) {
      redraw();
      catchUp();
      followCaret();
      showProblems();
    } else {
      editing.cancel();
      tips.close();
      reading.stop();
    }
  }

  @Override
  public void dispose() {
    setShowing(false);
    subscriptions.forEach(Subscription::close);
  }

  @Override
  public void select(SyntaxNode node) {
    show(node);
    if (reading.isCurrent()) {
      // On its name, where Rename and Go to Declaration look.
      steer(
          () ->
              editor.textComponent().setCaretPosition(node.nameSpan().orElse(node.span()).start()));
    }
  }

  @Override
  public JComponent label(SyntaxNode node) {
    CodeLabel label =
        new CodeLabel(Objects.requireNonNull(rows).spelling(), node.tree().tokens(node.span()));
    label.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            sheet.requestFocusInWindow();
            select(node);
          }
        });
    return label;
  }

  /** Runs a command, and shows its refusal if it has one. */
  void attempt(Runnable command) {
    try {
      tips.close();
      command.run();
    } catch (DiagnosticException e) {
      trail.refuse(e.diagnostic().message());
    }
  }

  /** The selected node in a tree of the text as it is now. */
  SyntaxNode node() {
    SyntaxTree tree = reading.now().tree();
    return selected == null ? tree.root() : selected;
  }

  Grammar grammar() {
    return reading.now().grammar();
  }

  /** Makes an edit, and selects what it has made. */
  void apply(Outcome outcome) {
    Grammar grammar = grammar();
    steer(() -> Services.apply(editor, outcome));
    steer(() -> reading.adopt(new Reading.Parsed(grammar, outcome.tree())));
    select(nodeIn(outcome.tree(), outcome.selection()));
  }

  /** The node that a span is; of several, the first. */
  static SyntaxNode nodeIn(SyntaxTree tree, Span span) {
    SyntaxNode around = tree.covering(span);
    return around.span().start() >= span.start() && around.parent().isPresent()
        ? around
        : around.children(span).stream()
            .filter(child -> child.span().start() >= span.start())
            .findFirst()
            .orElse(around);
  }

  Sheet sheet() {
    return sheet;
  }

  Trail trail() {
    return trail;
  }

  Folds folds() {
    return folds;
  }

  Tips tips() {
    return tips;
  }

  Editing editing() {
    return editing;
  }

  Moves moves() {
    return moves;
  }

  /** Empty until the first parse has ended. */
  Optional<Spelling> spelling() {
    return Optional.ofNullable(rows).map(Rows::spelling);
  }

  /** Lays out again, after the tree, the folds or the look have changed. */
  void redraw() {
    reading
        .last()
        .filter(parsed -> showing)
        .ifPresent(
            parsed -> {
              boolean fresh = rows == null || !rows.spelling().tree().equals(parsed.tree());
              Style style = new Style(services.look(), Options.of(services.settings()), sheet);
              rows =
                  new Rows(
                      new Spelling(parsed.grammar(), parsed.tree(), style, reading.meanings()),
                      folds);
              sheet.show(rows);
              if (fresh && !steering) {
                editing.cancel();
                followCaret();
              }
            });
  }

  private void catchUp() {
    if (showing) {
      reading.refresh();
    }
  }

  private void followCaret() {
    if (showing && !steering && reading.isCurrent()) {
      JTextComponent text = editor.textComponent();
      boolean before =
          text.getSelectionStart() == text.getSelectionEnd()
              && Lines.startsLine(editor.text(), text.getSelectionStart());
      int start =
          before
              ? Lines.skipSpaces(editor.text(), text.getSelectionStart())
              : text.getSelectionStart();
      SyntaxNode node =
          reading.now().tree().covering(new Span(start, Math.max(start, text.getSelectionEnd())));
      // A caret before a line's code means that line, not its first word.
      show(
          node.outwards()
              .takeWhile(
                  each -> before && each.span().start() == start && each.parent().isPresent())
              .reduce((inner, outer) -> outer)
              .orElse(node),
          start);
    }
  }

  private void show(SyntaxNode node) {
    show(node, Shapes.headOf(node));
  }

  private void show(SyntaxNode node, int offset) {
    selected = node;
    if (folds.uncover(node)) {
      redraw();
    }
    sheet.select(node);
    sheet.reveal(offset);
    trail.show(node);
  }

  private void showProblems() {
    sheet.markLines(
        services.problems().all().stream()
            .filter(problem -> problem.severity() == Severity.ERROR)
            .flatMap(problem -> Stream.ofNullable(problem.location()))
            .filter(place -> place.file().equals(editor.file()))
            .map(Location::line)
            .collect(Collectors.toSet()));
  }

  private void steer(Runnable change) {
    steering = true;
    try {
      change.run();
    } finally {
      steering = false;
    }
  }
}
