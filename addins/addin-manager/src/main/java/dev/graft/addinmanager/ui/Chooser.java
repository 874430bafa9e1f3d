package dev.graft.addinmanager.ui;

import dev.graft.core.api.Listeners;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** A filtered list beside the facts of its selection, with buttons below. */
final class Chooser<T> {
  private final JPanel panel = new JPanel(new BorderLayout(Widgets.scaled(10), Widgets.scaled(10)));
  private final JPanel buttons =
      new JPanel(new FlowLayout(FlowLayout.TRAILING, Widgets.scaled(8), 0));
  private final JPanel general =
      new JPanel(new FlowLayout(FlowLayout.LEADING, Widgets.scaled(8), 0));
  private final JTextField filter = new JTextField();
  private final JList<T> list;
  private final Function<T, Widgets.Row> row;
  private final Listeners selection = new Listeners();
  private List<T> items = List.of();

  Chooser(String name, Function<T, Widgets.Row> row, Facts facts) {
    this.row = row;
    list = Widgets.list(name, row);
    list.addListSelectionListener(event -> selection.fire());
    Widgets.named(filter, "Filter " + name)
        .putClientProperty("JTextField.placeholderText", "Filter");
    Widgets.onText(filter, this::refilter);
    JPanel side = new JPanel(new BorderLayout(0, Widgets.scaled(8)));
    side.setPreferredSize(new Dimension(panel.getFont().getSize() * 24, 1));
    side.add(filter, BorderLayout.NORTH);
    side.add(new JScrollPane(list));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(general, BorderLayout.WEST);
    bottom.add(buttons);
    panel.setBorder(Widgets.padding(10, 10, 10, 10));
    panel.add(side, BorderLayout.WEST);
    panel.add(facts.component());
    panel.add(bottom, BorderLayout.SOUTH);
  }

  JComponent component() {
    return panel;
  }

  Optional<T> selected() {
    return Optional.ofNullable(list.getSelectedValue());
  }

  void onSelection(Runnable listener) {
    selection.add(listener);
  }

  /** A button for the selected item, enabled while {@code applies} says so. */
  void addButton(String label, Predicate<T> applies, Consumer<T> action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> selected().ifPresent(action));
    button.setEnabled(false);
    onSelection(() -> button.setEnabled(selected().filter(applies).isPresent()));
    buttons.add(button);
  }

  /** A button that needs no selection. */
  void addButton(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    general.add(button);
  }

  void setItems(List<T> all) {
    items = all;
    refilter();
  }

  private void refilter() {
    String before = selected().map(item -> row.apply(item).text()).orElse("");
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    DefaultListModel<T> shown = new DefaultListModel<>();
    int index = 0;
    for (T item : items) {
      if (item.toString().toLowerCase(Locale.ROOT).contains(wanted)) {
        index = row.apply(item).text().equals(before) ? shown.size() : index;
        shown.addElement(item);
      }
    }
    list.setModel(shown);
    list.setSelectedIndex(index);
    selection.fire();
  }
}
