package dev.graft.workbench.api;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Lays out an option page or a dialog: labels on the left, their fields on the right. */
public final class Form {
  private final JPanel panel = new JPanel(new GridBagLayout());
  private int row;

  /** Adds a field with a label, which also names it for screen readers. */
  public Form add(String label, JComponent field) {
    JLabel caption = new JLabel(Widgets.plain(label));
    caption.setLabelFor(field);
    place(caption, 0, 1);
    place(Widgets.named(field, label), 1, 1);
    row++;
    return this;
  }

  /** Adds something that spans both columns, such as a check box or a hint. */
  public Form add(JComponent component) {
    place(component, 0, 2);
    row++;
    return this;
  }

  /** The rows, kept at the top left of whatever room they get. */
  public JComponent component() {
    JPanel top = new JPanel(new BorderLayout());
    top.add(panel, BorderLayout.NORTH);
    return top;
  }

  private void place(JComponent component, int column, int width) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.gridwidth = width;
    cell.weightx = column + width == 2 ? 1 : 0;
    cell.anchor = GridBagConstraints.LINE_START;
    // Lines of text end flush with each other, and do not collapse where room is short.
    boolean stretches =
        column == 1 && (component instanceof JTextField || component instanceof JPanel);
    cell.fill = stretches ? GridBagConstraints.HORIZONTAL : GridBagConstraints.NONE;
    cell.insets = UIScale.scale(new Insets(0, 0, 10, column + width == 2 ? 0 : 12));
    panel.add(component, cell);
  }
}
