package dev.graft.editor;

import dev.graft.core.api.Severity;
import dev.graft.editor.text.Palette;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Window;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Messages above the text, which wait for an answer without blocking. */
final class Banners {
  /** What a message is about. A new one replaces the last on its topic. */
  enum Topic {
    DISK,
    SAVE,
    RECOVERY,
    ENCODING,
    SIZE
  }

  private final Icons icons;
  private final JComponent editor;
  private final JPanel panel = new JPanel();
  private final Map<Topic, JComponent> shown = new EnumMap<>(Topic.class);

  Banners(Icons icons, JComponent editor) {
    this.icons = icons;
    this.editor = editor;
    panel.setLayout(new BoxLayout(panel, BoxLayout.Y_AXIS));
    Widgets.onKey(panel, "ESCAPE", editor::requestFocusInWindow);
  }

  JComponent component() {
    return panel;
  }

  /** Shows a message. Mere information can be dismissed; the rest stays until it is settled. */
  void show(Topic topic, Severity severity, String text, Notifications.Choice... choices) {
    hide(topic);
    JTextArea message = Widgets.named(Widgets.wrapped(text), "Editor message");

    message.setSize(Short.MAX_VALUE, Short.MAX_VALUE); // or it first asks for a line per word
    JPanel centred = new JPanel(new GridBagLayout());
    GridBagConstraints wide = new GridBagConstraints();
    wide.weightx = 1;
    wide.fill = GridBagConstraints.HORIZONTAL;
    centred.setOpaque(false);
    centred.add(message, wide);

    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, Widgets.scaled(4), 0));
    buttons.setOpaque(false);
    for (Notifications.Choice choice : choices) {
      JButton button = new JButton(choice.label());
      button.addActionListener(
          event -> {
            editor.requestFocusInWindow();
            choice.action().run();
          });
      buttons.add(button);
    }
    if (severity == Severity.INFO) {
      buttons.add(Widgets.iconButton(icons.named("close"), "Dismiss", () -> hide(topic)));
    }
    JPanel row = new Tinted(severity);
    row.add(new JLabel(icons.named(severity.label())), BorderLayout.LINE_START);
    row.add(centred);
    row.add(buttons, BorderLayout.LINE_END);
    shown.put(topic, row);
    panel.add(row);
    panel.revalidate();
  }

  void hide(Topic topic) {
    JComponent row = shown.remove(topic);
    if (row != null) {
      Window window = SwingUtilities.getWindowAncestor(row);
      if (window != null && row.isAncestorOf(window.getMostRecentFocusOwner())) {
        editor.requestFocusInWindow();
      }
      panel.remove(row);
      panel.revalidate();
      panel.repaint();
    }
  }

  /** Focuses the first button; false when there is no message. */
  boolean focus() {
    if (!shown.isEmpty()) {
      panel.transferFocus();
    }
    return !shown.isEmpty();
  }

  @SuppressWarnings("serial")
  private static final class Tinted extends JPanel {
    private final Severity severity;

    Tinted(Severity severity) {
      super(new BorderLayout(Widgets.scaled(8), 0));
      this.severity = severity;
      setBorder(Widgets.padding(5, 10, 5, 4));
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      Color tint = Palette.of(severity);
      g.setColor(new Color(tint.getRed(), tint.getGreen(), tint.getBlue(), 36));
      g.fillRect(0, 0, getWidth(), getHeight());
    }
  }
}
