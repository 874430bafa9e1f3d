package dev.graft.workbench;

import java.awt.AWTEvent;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import javax.swing.Timer;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;

/**
 * Holds the caret still once the user has stopped working, since blinking wakes several threads.
 */
final class CaretRest {
  private static final int IDLE_MILLIS = 5000;

  private final Timer idle =
      new Timer(
          IDLE_MILLIS,
          event -> {
            if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
                instanceof JTextComponent text) {
              rest(text);
            }
          });
  private Runnable resume = () -> {};

  void start() {
    idle.setRepeats(false);
    idle.start();
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              wake();
              idle.restart();
            },
            AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK | AWTEvent.FOCUS_EVENT_MASK);
  }

  void rest(JTextComponent text) {
    if (text.getCaret() instanceof DefaultCaret caret
        && caret.isActive()
        && caret.getBlinkRate() > 0) {
      int rate = caret.getBlinkRate();
      caret.setBlinkRate(0);
      caret.setVisible(true);
      resume =
          () -> {
            caret.setBlinkRate(rate);
            caret.setVisible(caret.isActive()); // which starts its timer
          };
    }
  }

  void wake() {
    resume.run();
    resume = () -> {};
  }
}
