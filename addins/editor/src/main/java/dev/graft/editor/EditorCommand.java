package dev.graft.editor;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.SharedStep;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Folding;
import dev.graft.editor.text.LineEdits;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import java.awt.event.ActionEvent;
import java.util.Set;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;

/** The class of the commands that act on the active text editor, told apart by {@code action}. */
record EditorCommand(Codon codon, FileEditor editor, Dialogs dialogs, Notifications notifications)
    implements Runnable {
  private static final Set<String> EDITING =
      Set.of(
          "undo",
          "redo",
          "replace",
          "duplicate",
          "delete",
          "moveUp",
          "moveDown",
          "join",
          "indent",
          "outdent",
          "lineComment",
          "blockComment",
          "convertEncoding",
          "convertLineEnds");

  private static final Set<String> IN_ANY_VIEW =
      Set.of("undo", "redo", "goToLine", "convertEncoding", "convertLineEnds");

  @Override
  public void run() {
    String action = codon.required("data-action");
    Formats formats = new Formats(dialogs, editor.buffer());
    switch (action) {
      case "reload" -> formats.reload(null);
      case "reopen" -> formats.reopen();
      case "nextView" -> explainUnless(editor.views().showNext(), "This file has no other view");
      case "message" -> explainUnless(editor.banners().focus(), "This editor shows no message");
      default -> {
        explainUnless(editor.buffer().hasText(), "This file is not open as text");
        if (editor.isReadOnly() && EDITING.contains(action)) {
          notifications.status("This file is read-only");
        } else if (editor.buffer().hasText()) {
          if (!IN_ANY_VIEW.contains(action)) {
            editor.showView(Views.TEXT);
          }
          runOnText(action, editor.textComponent(), formats);
        }
      }
    }
  }

  private void runOnText(String action, CodeArea area, Formats formats) {
    LineEdits lines = new LineEdits(area);
    String noComments = "This kind of file has no comments";
    switch (action) {
      case "undo" -> {
        explainUnless(area.canUndo(), "Nothing to undo");
        if (!area.sharedStep(true).map(SharedStep::undo).orElse(false)) {
          area.undoLastAction();
        }
      }
      case "redo" -> {
        explainUnless(area.canRedo(), "Nothing to redo");
        if (!area.sharedStep(false).map(SharedStep::redo).orElse(false)) {
          area.redoLastAction();
        }
      }
      case "find" -> editor.findBar().open(false);
      case "replace" -> editor.findBar().open(true);
      case "findNext" -> editor.findBar().step(true);
      case "findPrevious" -> editor.findBar().step(false);
      case "goToLine" -> new GoToLine(editor, dialogs).run();
      case "goToBracket" ->
          area.getActionMap()
              .get(RSyntaxTextAreaEditorKit.rstaGoToMatchingBracketAction)
              .actionPerformed(new ActionEvent(area, ActionEvent.ACTION_PERFORMED, action));
      case "duplicate" -> lines.duplicate();
      case "delete" -> lines.delete();
      case "moveUp" -> lines.moveUp();
      case "moveDown" -> lines.moveDown();
      case "join" -> lines.join();
      case "indent" -> lines.indent();
      case "outdent" -> lines.outdent();
      case "lineComment" -> explainUnless(lines.toggleLineComment(), noComments);
      case "blockComment" -> explainUnless(lines.toggleBlockComment(), noComments);
      case "fold", "unfold", "foldAll", "unfoldAll" -> {
        explainUnless(area.isCodeFoldingEnabled(), "This file has no folding");
        if (action.endsWith("All")) {
          Folding.all(area, action.startsWith("fold"));
        } else {
          Folding.atCaret(area, action.startsWith("fold"));
        }
      }
      case "convertEncoding" -> formats.convertEncoding();
      case "convertLineEnds" -> formats.convertLineEnds();
      default ->
          throw new DiagnosticException(
              codon.location(), "the editor has no action '" + action + "'");
    }
  }

  private void explainUnless(boolean possible, String reason) {
    if (!possible) {
      notifications.status(reason);
    }
  }
}
