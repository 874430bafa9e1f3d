package dev.graft.workbench.commands;

import dev.graft.core.api.Codon;
import java.awt.event.ActionEvent;
import javax.swing.Action;
import javax.swing.JComponent;

/** Cut, Copy, Paste and Select All, as the component with the keyboard does them. */
record ClipboardCommand(Codon codon, Context context) implements Runnable {
  @Override
  public void run() {
    if (context.focusOwner().orElse(null) instanceof JComponent target) {
      // Text components name these actions in one way, lists and trees in another.
      for (String name : codon.list("data-actions")) {
        Action action = target.getActionMap().get(name);
        if (action != null) {
          action.actionPerformed(new ActionEvent(target, ActionEvent.ACTION_PERFORMED, name));
          return;
        }
      }
    }
  }
}
