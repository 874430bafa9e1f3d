package dev.graft.codeview;

import dev.graft.core.api.Diagnostic;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.workbench.api.Widgets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does on the sheet: it lights up, selects, folds, edits and asks. */
final class Pointer extends MouseAdapter {
  private final CodeView view;
  private final TextEditor editor;
  private final Services services;
  private @Nullable Token rested;

  Pointer(CodeView view, TextEditor editor, Services services) {
    this.view = view;
    this.editor = editor;
    this.services = services;
  }

  void install(Sheet sheet) {
    sheet.addMouseListener(this);
    sheet.addMouseMotionListener(this);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    Sheet sheet = view.sheet();
    // Leaving the field ends an edit, which may change what is here.
    view.editing().leave();
    sheet.requestFocusInWindow();
    view.attempt(
        () -> {
          view.node();
          Optional<SyntaxNode> arrow = sheet.arrowAt(event.getPoint());
          if (arrow.isPresent() && SwingUtilities.isLeftMouseButton(event)) {
            view.moves().fold(arrow.get());
            return;
          }
          sheet
              .nodeAt(event.getPoint())
              .ifPresent(
                  node -> {
                    sheet.holdingStill(() -> view.select(node));
                    if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                      if (view.folds().isClosed(node)) {
                        view.moves().fold(node);
                      } else {
                        view.editing().edit(false);
                      }
                    }
                  });
        });
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    Sheet sheet = view.sheet();
    sheet.point(sheet.nodeAt(event.getPoint()).orElse(null));
    List<String> problems =
        services.problems().all().stream()
            .filter(
                problem ->
                    problem.location() != null
                        && problem.location().file().equals(editor.file())
                        && sheet.numberAt(event.getPoint()) == problem.location().line()
                        && problem.location().line() > 0)
            .map(Diagnostic::message)
            .toList();
    sheet.setToolTipText(problems.isEmpty() ? null : Widgets.plain(String.join("\n", problems)));
    Token token = sheet.tokenAt(event.getPoint()).filter(found -> Tips.isName(found)).orElse(null);
    if (!Objects.equals(token, rested)) {
      rested = token;
      view.tips()
          .afterRest(
              0,
              () ->
                  view.spelling()
                      .ifPresent(
                          spelling ->
                              Optional.ofNullable(token)
                                  .flatMap(
                                      name -> sheet.boundsOf(new Span(name.start(), name.end())))
                                  .ifPresent(
                                      bounds ->
                                          view.tips()
                                              .open(
                                                  spelling,
                                                  Objects.requireNonNull(token).start(),
                                                  bounds,
                                                  false))));
    }
  }

  @Override
  public void mouseExited(MouseEvent event) {
    rested = null;
    view.sheet().point(null);
    view.tips().afterRest(0, () -> {});
  }
}
