package dev.graft.assist.change;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.text.JTextComponent;

/** Keeps what is typed while a refactoring's dialog has yet to open: it is a name, and no edit. */
final class TypeAhead extends KeyAdapter {
  private final JTextComponent text;
  private final StringBuilder typed = new StringBuilder();
  private Runnable escape = () -> {};

  TypeAhead(JTextComponent text, boolean wanted) {
    this.text = text;
    if (wanted) {
      text.addKeyListener(this);
    }
  }

  void onEscape(Runnable action) {
    escape = action;
  }

  /** Gives the keys back to the editor, and returns what was typed. */
  String end() {
    text.removeKeyListener(this);
    return typed.toString();
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      end();
      escape.run();
    } else if (event.getKeyCode() == KeyEvent.VK_BACK_SPACE && !typed.isEmpty()) {
      typed.setLength(typed.length() - 1);
    }
    event.consume();
  }

  @Override
  public void keyTyped(KeyEvent event) {
    if (!Character.isISOControl(event.getKeyChar())) {
      typed.append(event.getKeyChar());
    }
    event.consume();
  }
}
