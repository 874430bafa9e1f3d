package dev.graft.queryui;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import dev.graft.query.api.CodeBases;
import dev.graft.workbench.api.Workbench;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Timer;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;

/** Has the Query Results pad answer the query at the caret of a query or rules file. */
final class FollowCaret implements EditorExtension {
  private static final int PAUSE_MILLIS = 200;

  private final Workbench workbench;
  private final CodeBases bases;
  private final Results results;
  private final OpenCode open;

  FollowCaret(Workbench workbench, CodeBases bases, Results results, OpenCode open) {
    this.workbench = workbench;
    this.bases = bases;
    this.results = results;
    this.open = open;
  }

  @Override
  public Subscription attach(TextEditor editor) {
    Timer pause = new Timer(PAUSE_MILLIS, event -> ask(editor));
    pause.setRepeats(false);
    JTextComponent text = editor.textComponent();
    CaretListener caret = event -> pause.restart();
    FocusListener focus =
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            // Not on the way back from a result or a picture, whose rows the user may still need.
            if (results.question().isEmpty()) {
              pause.restart();
            }
          }
        };
    text.addCaretListener(caret);
    text.addFocusListener(focus);
    boolean rules = editor.file().toString().endsWith(".rules");
    Subscription editing = editor.onEdit(edit -> pause.restart());
    Subscription saving =
        editor.onSave(
            () -> {
              if (rules) {
                open.invalidate();
              }
            });
    if (!rules) {
      workbench.showPad(Results.PAD, false);
    }
    pause.start();
    return () -> {
      pause.stop();
      text.removeCaretListener(caret);
      text.removeFocusListener(focus);
      editing.close();
      saving.close();
    };
  }

  private void ask(TextEditor editor) {
    Path file = editor.file();
    String text = editor.text();
    int offset = editor.textComponent().getCaretPosition();
    try {
      // Compiling needs no build, and takes less than a millisecond.
      Optional<String> query =
          editor.isLarge() ? Optional.empty() : bases.queryAt(file, text, offset);
      query.ifPresent(results::setLastQuery);
      results.ask(
          new Results.Question(
              "", query, (code, progress) -> query.map(each -> code.query(each, progress))));
    } catch (DiagnosticException wrong) {
      results.ask(
          new Results.Question(
              "",
              wrong.diagnostic(),
              (code, progress) -> {
                throw wrong;
              }));
    }
  }
}
