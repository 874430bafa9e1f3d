package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Questions;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Highlighter;
import dev.graft.workbench.api.Lane;
import java.util.List;
import javax.swing.Timer;

/** Tints the other mentions of the name at the caret. */
public final class Occurrences {
  private static final int REST_MILLIS = 250;
  private final TextEditor editor;
  private final Questions questions;
  private final Lane lane;
  private List<Decoration> shown = List.of();
  private Subscription tints = () -> {};

  public Occurrences(TextEditor editor, Questions questions) {
    this.editor = editor;
    this.questions = questions;
    lane = questions.lane();
  }

  public void install(Cleanup cleanup) {
    Timer rest = cleanup.timer(REST_MILLIS, this::ask);
    cleanup.caret(
        editor.textComponent(),
        () -> {
          lane.cancel();
          rest.restart();
        });
    cleanup.add(editor.onEdit(edit -> clear()));
    cleanup.add(this::clear);
  }

  private void ask() {
    int caret = editor.textComponent().getCaretPosition();
    if (shown.stream().anyMatch(tint -> tint.start() <= caret && caret <= tint.end())) {
      return;
    }
    clear();
    if (!editor.isLarge() && Words.around(editor.text(), caret).length() > 0) {
      questions.ask(
          lane,
          editor,
          Highlighter.class,
          (it, request) -> it.occurrences(request, caret),
          this::show);
    }
  }

  private void show(List<Highlighter.Occurrence> found) {
    shown =
        found.stream()
            .map(
                each ->
                    new Decoration(
                        each.span().start(),
                        each.span().end(),
                        each.write() ? Decoration.Style.WRITE : Decoration.Style.READ))
            .toList();
    tints = editor.decorate(shown);
  }

  private void clear() {
    lane.cancel();
    shown = List.of();
    tints.close();
    tints = () -> {};
  }
}
