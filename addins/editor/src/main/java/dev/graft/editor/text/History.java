package dev.graft.editor.text;

import dev.graft.editor.api.SharedStep;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.swing.undo.UndoableEdit;
import org.fife.ui.rtextarea.RTextArea;
import org.fife.ui.rtextarea.RUndoManager;

/** The steps of Undo, of which some are parts of steps that span files. */
@SuppressWarnings("serial")
final class History extends RUndoManager {
  private static final int STEPS = 5000;
  private final Map<UndoableEdit, SharedStep> shared = new WeakHashMap<>();

  History(RTextArea area) {
    super(area);
    setLimit(STEPS);
  }

  // A step that changed nothing must not cost the user what could be redone.
  @Override
  public synchronized boolean addEdit(UndoableEdit edit) {
    return edit.isSignificant() && super.addEdit(edit);
  }

  void share(SharedStep step) {
    shared.put(editToBeUndone(), step);
    shared.remove(null);
  }

  /** The shared step that Undo, or else Redo, would come to next. */
  Optional<SharedStep> next(boolean undo) {
    return Optional.ofNullable(shared.get(undo ? editToBeUndone() : editToBeRedone()));
  }
}
