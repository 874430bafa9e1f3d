package dev.graft.queryui;

import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;

/** A line of text above a pad's rows, which wraps, and whose icon tells how things stand. */
public final class Banner {
  private final Icons icons;
  private final JPanel panel = new JPanel(new BorderLayout(6, 0));
  private final JLabel icon = new JLabel();
  private final JTextArea text;

  public Banner(Icons icons, String name) {
    this.icons = icons;
    text = Widgets.named(Widgets.wrapped(""), name);
    text.setMinimumSize(new Dimension());
    text.putClientProperty(
        "FlatLaf.style", "font: $Label.font; inactiveBackground: $Panel.background");
    icon.setVerticalAlignment(SwingConstants.TOP);
    panel.setBorder(BorderFactory.createEmptyBorder(5, 8, 5, 8));
    panel.add(icon, BorderLayout.WEST);
    panel.add(text);
  }

  public JComponent component() {
    return panel;
  }

  /** {@code iconName} may be empty. */
  public void show(String iconName, String message) {
    icon.setVisible(!iconName.isEmpty());
    icon.setIcon(iconName.isEmpty() ? null : icons.named(iconName));
    text.setText(message.length() > 400 ? message.substring(0, 400) + "…" : message);
  }
}
