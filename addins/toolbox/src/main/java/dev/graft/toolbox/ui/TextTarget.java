package dev.graft.toolbox.ui;

import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.ToolTarget;
import dev.graft.workbench.api.Notifications;
import java.awt.Point;
import java.util.List;
import java.util.Objects;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Puts snippets into a text editor, indented as the line where they land. */
record TextTarget(TextEditor editor, Notifications notifications) implements ToolTarget {

  @Override
  public boolean insert(Tool tool) {
    if (editor.isReadOnly()) {
      notifications.status("This file is read-only.");
      return false;
    }
    JTextComponent text = editor.textComponent();
    if (!text.isShowing()) {
      // Behind another view, the caret is not where the user would have put it.
      editor.showView("Text");
      notifications.status("Snippets go into the text. Put the caret there, and choose it again.");
      return false;
    }
    int start = text.getSelectionStart();
    Snippets.Insertion insertion =
        Snippets.insertion(
            tool.value(),
            editor.text().substring(editor.startOf(editor.lineOf(start)), start),
            Objects.toString(text.getSelectedText(), ""),
            editor.indentUnit());
    editor.edit(List.of(new Edit(start, text.getSelectionEnd(), insertion.text())));
    editor.select(start + insertion.caret(), start + insertion.caret());
    text.requestFocusInWindow();
    return true;
  }

  @Override
  public boolean hover(Tool tool, Point point) {
    JTextComponent text = editor.textComponent();
    Point inside = new Point(point);
    SwingUtilities.convertPointFromScreen(inside, text);
    boolean over =
        text.isShowing() && text.getVisibleRect().contains(inside) && !editor.isReadOnly();
    if (over) {
      text.setCaretPosition(text.viewToModel2D(inside));
    }
    text.getCaret().setVisible(over);
    return over;
  }

  @Override
  public boolean drop(Tool tool, Point point) {
    return hover(tool, point) && insert(tool);
  }

  @Override
  public void leave() {
    editor.textComponent().getCaret().setVisible(editor.textComponent().hasFocus());
  }
}
