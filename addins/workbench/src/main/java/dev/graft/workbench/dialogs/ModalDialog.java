package dev.graft.workbench.dialogs;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.window.Screens;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.Window;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.WindowConstants;
import javax.swing.text.JTextComponent;

/** A dialog with OK and Cancel, which Enter and Escape press. */
public final class ModalDialog {
  private final JDialog dialog;
  private final JPanel buttons =
      new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(8), 0));
  private final JButton ok = new JButton("OK");
  private BooleanSupplier check = () -> true;
  private boolean accepted;

  public ModalDialog(Window owner, String title, JComponent body) {
    dialog = new JDialog(owner, title, Dialog.ModalityType.APPLICATION_MODAL);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    int gap = UIScale.scale(14);
    JPanel content = new JPanel(new BorderLayout(0, gap));
    content.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    content.add(body);
    content.add(buttons, BorderLayout.SOUTH);
    dialog.setContentPane(content);
    ok.addActionListener(event -> accept());
    buttons.add(ok);
    addButton("Cancel", dialog::dispose);
    dialog.getRootPane().setDefaultButton(ok);
    Widgets.onKey(content, "ESCAPE", dialog::dispose);
  }

  public void addButton(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    buttons.add(button);
  }

  void setVerb(String verb) {
    ok.setText(Widgets.plain(verb));
  }

  void setAcceptable(boolean acceptable) {
    ok.setEnabled(acceptable);
  }

  /** OK closes the dialog only when this says yes. */
  void setCheck(BooleanSupplier check) {
    this.check = check;
  }

  void accept() {
    accepted = check.getAsBoolean();
    if (accepted) {
      dialog.dispose();
    }
  }

  /** Returns when it has closed: true after OK. */
  public boolean show() {
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setBounds(Screens.fit(dialog.getBounds()));
    // AWT holds keys back until the component that it expects has the focus. Left to itself it
    // expects the dialog, which never gets it, and then may hold them back for good.
    firstInput(dialog.getContentPane()).orElse(ok).requestFocusInWindow();
    dialog.setVisible(true);
    return accepted;
  }

  /** The traversal policy knows of no components until they show. */
  private static Optional<Component> firstInput(Component component) {
    if (!component.isVisible() || !component.isEnabled() || component instanceof JScrollBar) {
      return Optional.empty();
    }
    boolean input =
        component instanceof JTextComponent
            || component instanceof JList
            || component instanceof JTree
            || component instanceof JTable
            || component instanceof JComboBox
            || component instanceof AbstractButton;
    if (input && component.isFocusable()) {
      return Optional.of(component);
    }
    return Stream.of(
            component instanceof Container parent ? parent.getComponents() : new Component[0])
        .sorted(Comparator.comparingInt(Component::getY).thenComparingInt(Component::getX))
        .flatMap(child -> firstInput(child).stream())
        .findFirst();
  }
}
