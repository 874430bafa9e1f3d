package dev.graft.workbench.search;

import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;

/** Notices two quick taps on Shift, with no other key between. */
final class DoubleShift implements KeyEventDispatcher {
  private static final int WITHIN_MILLIS = 400;

  private final Runnable action;
  private long began;
  private int taps;

  DoubleShift(Runnable action) {
    this.action = action;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    boolean quick = event.getWhen() - began <= WITHIN_MILLIS;
    if (event.getKeyCode() != KeyEvent.VK_SHIFT
        || (event.getModifiersEx() & ~KeyEvent.SHIFT_DOWN_MASK) != 0) {
      began = 0;
    } else if (event.getID() == KeyEvent.KEY_PRESSED && !quick) {
      began = event.getWhen();
      taps = 0;
    } else if (event.getID() == KeyEvent.KEY_RELEASED && quick && ++taps == 2) {
      began = 0;
      action.run();
    }
    return false;
  }
}
