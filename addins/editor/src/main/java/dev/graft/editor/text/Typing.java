package dev.graft.editor.text;

import java.awt.event.ActionEvent;
import java.util.Set;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.Action;

/** What Tab and Enter do beyond the library's own handling. */
final class Typing {
  private Typing() {}

  /** Puts {@code handler} before an action, which runs only if the handler says false. */
  static void install(CodeArea area, String actionName, Predicate<CodeArea> handler) {
    Action standard = area.getActionMap().get(actionName);
    area.getActionMap()
        .put(
            actionName,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                if (!area.isEditable() || !handler.test(area)) {
                  standard.actionPerformed(event);
                }
              }
            });
  }

  static boolean tab(CodeArea area) {
    boolean selection = area.getSelectionStart() != area.getSelectionEnd();
    if (selection) {
      new LineEdits(area).indent();
    }
    return selection;
  }

  /** Between a pair of brackets, opens an indented line and moves the closing one below it. */
  static boolean enter(CodeArea area) {
    int at = area.getSelectionStart();
    if (at != area.getSelectionEnd()
        || at == 0
        || at == area.length()
        || !Set.of("{}", "[]", "()").contains(area.text(at - 1, at + 1))) {
      return false;
    }
    String outer = "\n" + Indentation.leading(area.text(area.startOf(area.lineOf(at)), at));
    String inner = outer + area.indentUnit();
    area.replaceRange(inner + outer, at, at);
    area.setCaretPosition(at + inner.length());
    return true;
  }
}
