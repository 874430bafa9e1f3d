package dev.graft.forms.view;

import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Refusal;
import dev.graft.workbench.api.Widgets;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JComponent;

/** Cut, Copy, Paste and Select All for components, under the names that the Edit menu looks for. */
final class ClipboardActions {
  private ClipboardActions() {}

  static void install(JComponent part, Design design) {
    Actions actions = new Actions(design);
    Map<String, Runnable> all =
        Map.of(
            "copy", () -> copy(actions),
            "cut",
                () -> {
                  if (copy(actions)) {
                    actions.delete();
                  }
                },
            "paste", () -> actions.paste(read()),
            "selectAll",
                () ->
                    design.select(
                        design
                            .form()
                            .parentOf(design.selected().name())
                            .orElse(actions.sizer())
                            .shown()
                            .stream()
                            .map(Node::name)
                            .toList()));
    all.forEach(
        (name, action) ->
            part.getActionMap()
                .put(
                    name,
                    new AbstractAction() {
                      @Override
                      public void actionPerformed(ActionEvent event) {
                        design.attempt(action);
                      }
                    }));
  }

  private static boolean copy(Actions actions) {
    Optional<String> text = actions.copy();
    try {
      text.ifPresent(Widgets::copy);
      return text.isPresent();
    } catch (IllegalStateException e) {
      throw new Refusal("Another program is using the clipboard. Try again.");
    }
  }

  private static String read() {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
      return "";
    }
  }
}
