package dev.graft.explorer.pad;

import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;

/** The strip below the tree. It tells one finding at a time, and is hidden while there is none. */
final class StatusArea {
  private static final int MAX_CHARACTERS = 600;

  private final Icons icons;
  private final JPanel panel = new JPanel(new BorderLayout(Widgets.scaled(6), 2));
  private final JLabel icon = new JLabel();
  private final JTextArea text = Widgets.named(new JTextArea(3, 1), "Solution status");
  private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING, 3, 0));
  private final JButton next = Widgets.named(new JButton(), "Next finding");
  private List<Finding> findings = List.of();
  private int index;

  private final JComponent home;

  /** {@code home} gets the focus after a fix, whose button goes away. */
  StatusArea(Icons icons, JComponent home) {
    this.home = home;
    this.icons = icons;
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setFocusable(false);
    text.putClientProperty(
        "FlatLaf.style", "inactiveBackground: $Panel.background; margin: 0,0,0,0");
    icon.setVerticalAlignment(SwingConstants.TOP);
    next.putClientProperty("JButton.buttonType", "toolBarButton");
    next.setToolTipText("Next finding");
    next.addActionListener(event -> show(index + 1));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(buttons);
    bottom.add(next, BorderLayout.LINE_END);
    JPanel body = new JPanel(new BorderLayout(Widgets.scaled(6), Widgets.scaled(4)));
    body.setBorder(Widgets.padding(4, 8, 6, 6));
    body.add(icon, BorderLayout.LINE_START);
    body.add(Widgets.scrolling(text));
    body.add(bottom, BorderLayout.SOUTH);
    panel.add(new JSeparator(), BorderLayout.NORTH);
    panel.add(body);
  }

  JComponent component() {
    return panel;
  }

  void show(List<Finding> now) {
    boolean same =
        now.stream()
            .map(Finding::text)
            .toList()
            .equals(findings.stream().map(Finding::text).toList());
    findings = now;
    panel.setVisible(!now.isEmpty());
    // Buttons that are made anew would lose the focus, or a click that is under way.
    if (!same && !now.isEmpty()) {
      show(0);
    }
  }

  private void show(int wanted) {
    index = wanted % findings.size();
    Finding finding = findings.get(index);
    icon.setIcon(icons.named(finding.icon()));
    text.setText(
        finding.text().length() > MAX_CHARACTERS
            ? finding.text().substring(0, MAX_CHARACTERS) + "…"
            : finding.text());
    text.setCaretPosition(0);
    next.setText(index + 1 + "/" + findings.size() + " ›");
    next.setVisible(findings.size() > 1);
    buttons.removeAll();
    for (int i = 0; i < finding.fixes().size(); i++) {
      int fix = i;
      JButton button = new JButton(finding.fixes().get(i).label());
      button.putClientProperty("FlatLaf.style", "minimumWidth: 0; margin: 1,5,1,5");
      button.addActionListener(
          event -> {
            home.requestFocusInWindow();
            findings.stream()
                .skip(index)
                .limit(1)
                .flatMap(now -> now.fixes().stream().skip(fix))
                .findFirst()
                .ifPresent(choice -> choice.action().run());
          });
      buttons.add(button);
    }
    panel.revalidate();
    panel.repaint();
  }
}
