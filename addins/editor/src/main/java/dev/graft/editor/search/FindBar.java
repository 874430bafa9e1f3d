package dev.graft.editor.search;

import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.CodePane;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.Set;
import java.util.concurrent.Executor;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The bar above an editor for finding and replacing. */
public final class FindBar {
  private final CodeArea area;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final QueryField find;
  private final JTextField replacement = Widgets.named(new JTextField(), "Replace with");
  private final JPanel replaceButtons =
      new JPanel(new FlowLayout(FlowLayout.LEADING, Widgets.scaled(4), 0));
  private final JLabel status = Widgets.named(new JLabel(), "Search status");
  private final Finder finder;

  public FindBar(CodePane pane, Icons icons, Executor workers) {
    area = pane.area();
    find = new QueryField("Find", icons);
    finder = new Finder(pane, workers, this::showStatus);
    find.onChange(() -> finder.setQuery(find.query(), true));
    area.addCaretListener(event -> showStatus());
    replacement.putClientProperty("JTextField.placeholderText", "Replace with");
    replacement.setToolTipText("With a regular expression, $1 and ${name} stand for its groups");
    replaceButtons.add(button("Replace", "Enter", this::replace));
    replaceButtons.add(button("Replace All", "Alt+A", this::replaceAll));

    JPanel steps = new JPanel(new FlowLayout(FlowLayout.LEADING, 2, 0));
    steps.add(Widgets.iconButton(icons.named("up"), "Previous match", finder::previous));
    steps.add(Widgets.iconButton(icons.named("down"), "Next match", finder::next));
    JPanel middle = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
    middle.add(steps, BorderLayout.LINE_START);
    middle.add(status);
    middle.add(
        Widgets.iconButton(icons.named("close"), "Close search", this::close),
        BorderLayout.LINE_END);
    // Fixed wishes keep the fields still while the status changes.
    middle.setPreferredSize(new Dimension(Widgets.scaled(300), middle.getPreferredSize().height));
    middle.setMinimumSize(new Dimension(100, middle.getPreferredSize().height));
    place(find.component(), 0, 0);
    place(middle, 1, 0);
    place(replacement, 0, 1);
    place(replaceButtons, 1, 1);
    panel.setBorder(Widgets.padding(3, 6, 3, 2));
    panel.setVisible(false);

    Widgets.onKey(find.component(), "ENTER", finder::next);
    Widgets.onKey(find.component(), "shift ENTER", finder::previous);
    Widgets.onKey(replacement, "ENTER", this::replace);
    Widgets.onKey(panel, "alt A", this::replaceAll);
    Widgets.onKey(panel, "ESCAPE", this::close);
    Widgets.onKey(area, "ESCAPE", this::close);
    find.component().setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of());
    Widgets.onKey(find.component(), "TAB", this::leaveQuery);
  }

  public JComponent component() {
    return panel;
  }

  /** Shows the bar and focuses it, with the editor's selection as the text to find. */
  public void open(boolean replacing) {
    replacement.setVisible(replacing);
    replaceButtons.setVisible(replacing);
    if (!panel.isVisible() || !find.query().regex()) { // a selected match is no new expression
      find.offer(area);
    }
    show();
    find.focus();
  }

  /** Selects the next or the previous match of the last search. */
  public void step(boolean forward) {
    if (find.query().text().isEmpty()) {
      open(false);
      return;
    }
    show();
    if (forward) {
      finder.next();
    } else {
      finder.previous();
    }
  }

  public void dispose() {
    finder.stop();
  }

  private void show() {
    if (!panel.isVisible()) {
      panel.setVisible(true);
      finder.setQuery(find.query(), false);
    }
  }

  private void close() {
    area.requestFocusInWindow();
    panel.setVisible(false);
    finder.stopWhenDone();
  }

  private void leaveQuery() {
    if (replacement.isVisible()) {
      replacement.selectAll();
      replacement.requestFocusInWindow();
    } else {
      find.component().transferFocus();
    }
  }

  private void replace() {
    finder.replace(replacement.getText());
  }

  private void replaceAll() {
    if (replacement.isVisible()) {
      finder.replaceAll(replacement.getText());
    }
  }

  private void showStatus() {
    String text = Widgets.plain(finder.status());
    status.setText(text);
    status.setToolTipText(finder.hasProblem() ? text : null);
    status.putClientProperty(
        "FlatLaf.style", finder.hasProblem() ? "foreground: $Graft.error" : null);
    find.markFaulty(finder.hasProblem());
  }

  private static JButton button(String label, String key, Runnable action) {
    JButton button = new JButton(label);
    button.setToolTipText(label + " (" + key + ")");
    button.addActionListener(event -> action.run());
    return button;
  }

  private void place(JComponent component, int column, int row) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.weightx = column == 0 ? 1 : 2;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(2, 2, 2, 2);
    panel.add(component, cell);
  }
}
