package dev.graft.forms.view;

import dev.graft.forms.design.Design;
import dev.graft.forms.live.Look;
import dev.graft.forms.model.Node;
import java.awt.Window;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A form in a window of its own, where its components can be tried out. No handler runs. */
final class Preview {
  private @Nullable JDialog window;

  void show(Design design, Look look, Window owner) {
    close();
    Node form = design.form();
    JDialog dialog =
        new JDialog(owner, form.text("title").orElse(design.source().className()) + " (preview)");
    look.during(
        design.classes(),
        () -> {
          JComponent surface = design.build(form).surface();
          if (surface instanceof JRootPane pane) {
            JButton preferred = pane.getDefaultButton();
            dialog.setJMenuBar(pane.getJMenuBar());
            dialog.setContentPane(pane.getContentPane());
            dialog.getRootPane().setDefaultButton(preferred);
          } else {
            dialog.setContentPane(surface);
          }
          dialog.pack();
          return dialog;
        });
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> close(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.setLocationRelativeTo(owner);
    dialog.setVisible(true);
    window = dialog;
  }

  void close() {
    if (window != null) {
      window.dispose();
      window = null;
    }
  }
}
