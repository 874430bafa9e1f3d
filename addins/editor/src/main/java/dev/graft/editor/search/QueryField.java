package dev.graft.editor.search;

import dev.graft.core.api.Listeners;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.text.JTextComponent;

/** A text field with the switches for case, whole words and regular expressions. */
final class QueryField {
  private final JTextField field;
  private final JToggleButton matchCase;
  private final JToggleButton wholeWord;
  private final JToggleButton regex;
  private final Listeners listeners = new Listeners();

  QueryField(String name, Icons icons) {
    field = Widgets.named(new JTextField(28), name);
    field.putClientProperty("JTextField.placeholderText", name);
    field.putClientProperty("JTextField.leadingIcon", icons.named("search"));
    matchCase = toggle(icons.named("match-case"), "Match case", "C");
    wholeWord = toggle(icons.named("whole-word"), "Whole words", "O");
    regex = toggle(icons.named("regex"), "Regular expression", "X");
    JToolBar switches = new JToolBar();
    List.of(matchCase, wholeWord, regex).forEach(switches::add);
    field.putClientProperty("JTextField.trailingComponent", switches);
    Widgets.onText(field, listeners::fire);
  }

  JTextField component() {
    return field;
  }

  Query query() {
    return new Query(
        field.getText(), matchCase.isSelected(), wholeWord.isSelected(), regex.isSelected());
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Takes an editor's selection as the text to find, if it is a short piece of one line. */
  void offer(JTextComponent source) {
    int length = source.getSelectionEnd() - source.getSelectionStart();
    String text = length > 0 && length <= 200 ? source.getSelectedText() : "\n";
    if (!text.contains("\n")) {
      field.setText(
          regex.isSelected() ? text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : text);
    }
  }

  void focus() {
    field.selectAll();
    field.requestFocusInWindow();
  }

  void markFaulty(boolean faulty) {
    field.putClientProperty("JComponent.outline", faulty ? "error" : null);
  }

  private JToggleButton toggle(Icon icon, String name, String key) {
    JToggleButton button = Widgets.named(new JToggleButton(icon), name);
    button.setToolTipText(name + " (Alt+" + key + ")");
    button.setRequestFocusEnabled(false);
    button.addItemListener(event -> listeners.fire());
    Widgets.onKey(field, "alt " + key, () -> button.doClick(0));
    return button;
  }
}
