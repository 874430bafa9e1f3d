package dev.graft.toolbox.ui;

import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.ToolTarget;
import dev.graft.workbench.api.Notifications;
import java.awt.Point;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Puts snippets into a text editor, indented as the line where they land. */
record TextTarget(TextEditor editor, Notifications notifications) implements ToolTarget {
  private static final String CARET = "$caret$";

  @Override
  public boolean insert(Tool tool) {
    if (editor.isReadOnly()) {
      notifications.status("This file is read-only.");
      return false;
    }
    JTextComponent text = editor.textComponent();
    int start = text.getSelectionStart();
    String indent =
        editor
            .text()
            .substring(editor.startOf(editor.lineOf(start)), start)
            .replaceFirst("(?s)\\S.*", "");
    String snippet = tool.value().replace("\t", editor.indentUnit()).replace("\n", "\n" + indent);
    String selected = Objects.toString(text.getSelectedText(), "");
    int mark = snippet.indexOf(CARET);
    UnaryOperator<String> expand = part -> part.replace(CARET, "").replace("$selection$", selected);
    editor.edit(List.of(new Edit(start, text.getSelectionEnd(), expand.apply(snippet))));
    int caret = start + expand.apply(mark < 0 ? snippet : snippet.substring(0, mark)).length();
    editor.select(caret, caret);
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
