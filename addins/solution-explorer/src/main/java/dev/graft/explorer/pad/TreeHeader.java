package dev.graft.explorer.pad;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.OpenSolution;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JTree;

/** What stands above the tree: the choice of view, the toolbar and the filter. */
final class TreeHeader {
  private record Choice(String id, String label) {
    @Override
    public String toString() {
      return Widgets.plain(label);
    }
  }

  private final SolutionTree tree;
  private final ViewChoice views;
  private final OpenSolution open;
  private final JPanel panel = new JPanel(new BorderLayout(0, 2));
  private final JComboBox<Choice> view = Widgets.named(new JComboBox<>(), "View");
  private final JTextField filter = Widgets.named(new JTextField(), "Filter the solution");
  private List<Choice> choices = List.of();
  private boolean updating;

  TreeHeader(SolutionTree tree, ViewChoice views, OpenSolution open, JComponent toolbar) {
    this.tree = tree;
    this.views = views;
    this.open = open;
    view.addActionListener(
        event -> {
          if (!updating && view.getSelectedItem() instanceof Choice choice) {
            views.choose(choice.id());
            tree.refresh();
          }
        });
    filter.putClientProperty("JTextField.placeholderText", "Filter");
    filter.putClientProperty("JTextField.showClearButton", true);
    Widgets.onText(filter, () -> tree.setFilter(filter.getText().strip()));
    JTree rows = tree.component();
    for (String key : List.of("DOWN", "ENTER")) {
      Widgets.onKey(filter, key, rows::requestFocusInWindow);
    }
    Widgets.onKey(filter, "ESCAPE", this::clear);

    JPanel first = new JPanel(new BorderLayout(Widgets.scaled(4), 0));
    first.add(view);
    first.add(toolbar, BorderLayout.LINE_END);
    panel.setBorder(Widgets.padding(4, 6, 4, 6));
    panel.add(first, BorderLayout.NORTH);
    panel.add(filter, BorderLayout.SOUTH);
  }

  JComponent component() {
    return panel;
  }

  /** Takes what is typed in the tree, which keeps the focus so that the arrows go on working. */
  Subscription takeTyping() {
    KeyListener listener =
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            typed(event);
          }

          // Without a filter, Escape goes on to the workbench.
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE && !filter.getText().isEmpty()) {
              event.consume();
              clear();
            }
          }
        };
    tree.component().addKeyListener(listener);
    return () -> tree.component().removeKeyListener(listener);
  }

  /** Tells {@code listener}, now and later, whether keys belong to the filter's field. */
  Subscription onFilterFocus(Consumer<Boolean> listener) {
    FocusListener focus =
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            listener.accept(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            listener.accept(false);
          }
        };
    listener.accept(false);
    filter.addFocusListener(focus);
    return () -> filter.removeFocusListener(focus);
  }

  private void typed(KeyEvent event) {
    char c = event.getKeyChar();
    String text = filter.getText();
    // AltGr, which types characters, looks like Ctrl and Alt together on Windows.
    if (event.isMetaDown() || event.isAltDown() != event.isControlDown()) {
      return;
    }
    if (c == '\b' && !text.isEmpty()) {
      filter.setText(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
    } else if (!Character.isISOControl(c)
        && c != KeyEvent.CHAR_UNDEFINED
        && (c != ' ' || !text.isEmpty())) {
      filter.setText(text + c);
    }
  }

  void update() {
    updating = true;
    List<Choice> now = views.all().stream().map(TreeHeader::choiceOf).toList();
    if (!now.equals(choices)) {
      choices = now;
      view.setModel(new DefaultComboBoxModel<>(now.toArray(Choice[]::new)));
    }
    boolean solution = open.solution().isPresent();
    view.setSelectedItem(
        (solution ? views.current() : views.find("Files")).map(TreeHeader::choiceOf).orElse(null));
    view.setEnabled(solution);
    if (tree.filter().isEmpty() && !filter.getText().isBlank()) {
      filter.setText("");
    }
    updating = false;
  }

  private void clear() {
    filter.setText("");
    tree.component().requestFocusInWindow();
  }

  private static Choice choiceOf(Codon codon) {
    return new Choice(codon.id(), codon.attribute("label").orElse(codon.id()));
  }
}
