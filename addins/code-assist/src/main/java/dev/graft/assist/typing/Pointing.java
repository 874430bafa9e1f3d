package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Questions;
import dev.graft.assist.navigate.Jumps;
import dev.graft.assist.view.DocumentationView;
import dev.graft.assist.view.Rows;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Span;
import dev.graft.workbench.api.Lane;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The mouse over names: documentation where it rests, and links while Ctrl or Command is held. */
public final class Pointing extends MouseAdapter {
  private final TextEditor editor;
  private final Questions questions;
  private final Jumps jumps;
  private final Lane lane;
  private final Cleanup link = new Cleanup();

  public Pointing(TextEditor editor, Questions questions, Jumps jumps) {
    this.editor = editor;
    this.questions = questions;
    this.jumps = jumps;
    lane = questions.lane();
  }

  public void install(Cleanup cleanup) {
    JTextComponent text = editor.textComponent();
    text.addMouseListener(this);
    text.addMouseMotionListener(this);
    cleanup.add(() -> text.removeMouseListener(this));
    cleanup.add(() -> text.removeMouseMotionListener(this));
    cleanup.keys(
        text,
        new KeyAdapter() {
          @Override
          public void keyReleased(KeyEvent event) {
            link.close();
          }
        });
    cleanup.add(editor.addHover(this::describe));
    cleanup.add(lane::cancel);
    cleanup.add(link);
  }

  private void describe(int offset, Consumer<JComponent> answer) {
    Dimension room = new Dimension(Rows.scaled(560), Rows.scaled(300));
    questions.ask(
        lane,
        editor,
        Documenter.class,
        (it, request) -> it.describe(request, offset),
        found ->
            found.ifPresent(
                text ->
                    answer.accept(
                        DocumentationView.of(text, editor.textComponent().getFont(), room))));
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    link.close();
    wordAt(event)
        .ifPresent(
            word -> {
              JTextComponent text = editor.textComponent();
              text.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
              link.add(() -> text.setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR)));
              link.add(
                  editor.decorate(
                      List.of(new Decoration(word.start(), word.end(), Decoration.Style.LINK))));
            });
  }

  @Override
  public void mouseExited(MouseEvent event) {
    link.close();
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    link.close();
    if (SwingUtilities.isLeftMouseButton(event)) {
      wordAt(event).ifPresent(word -> jumps.toDeclaration(editor, word.start()));
    }
  }

  private Optional<Span> wordAt(MouseEvent event) {
    if ((event.getModifiersEx() & Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx()) == 0
        || questions.provider(Navigator.class, editor).isEmpty()) {
      return Optional.empty();
    }
    int offset = Math.max(0, editor.textComponent().viewToModel2D(event.getPoint()));
    return Optional.of(Words.around(editor.text(), offset)).filter(word -> word.length() > 0);
  }
}
