package dev.graft.assist.view;

import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Widgets;
import java.awt.EventQueue;
import java.awt.Rectangle;
import javax.swing.Icon;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A menu of choices at an editor's caret, with the first one ready for Enter. */
public final class CaretMenu {
  private final JPopupMenu menu = new JPopupMenu();

  public void add(@Nullable Icon icon, String label, Runnable action) {
    JMenuItem item = new JMenuItem(Widgets.plain(label), icon);
    item.addActionListener(event -> EventQueue.invokeLater(action));
    menu.add(item);
  }

  public void show(TextEditor editor) {
    JTextComponent text = editor.textComponent();
    try {
      if (text.isShowing()) {
        Rectangle caret = text.modelToView2D(text.getCaretPosition()).getBounds();
        menu.show(text, caret.x, caret.y + caret.height);
        MenuSelectionManager.defaultManager()
            .setSelectedPath(new MenuElement[] {menu, menu.getSubElements()[0]});
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
