package dev.graft.assist.change;

import dev.graft.assist.view.Rows;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Input;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;

/** The fields for a refactoring's inputs. */
final class InputForm {
  private final Form form = new Form();
  private final Map<String, JTextField> texts = new HashMap<>();
  private final Map<String, JCheckBox> options = new HashMap<>();
  private final Map<String, Map<String, JCheckBox>> choices = new HashMap<>();

  /** {@code typed}, unless empty, takes the place of the first text. */
  InputForm(List<Input> inputs, String typed) {
    for (Input input : inputs) {
      if (input instanceof Input.Text text) {
        JTextField field = new JTextField(text.initial(), 30);
        field.selectAll();
        if (texts.isEmpty() && !typed.isEmpty()) {
          field.replaceSelection(typed);
        }
        texts.put(text.id(), field);
        form.add(text.label(), field);
      } else if (input instanceof Input.Option option) {
        JCheckBox box = new JCheckBox(Widgets.plain(option.label()), option.initial());
        options.put(option.id(), box);
        form.add(box);
      } else if (input instanceof Input.Choice choice) {
        addChoice(choice);
      }
    }
  }

  private void addChoice(Input.Choice choice) {
    Map<String, JCheckBox> boxes = new LinkedHashMap<>();
    JPanel column = new JPanel(new GridLayout(0, 1));
    for (String item : choice.items()) {
      JCheckBox box = new JCheckBox(Widgets.plain(item), true);
      boxes.put(item, box);
      column.add(box);
    }
    choices.put(choice.id(), boxes);
    JCheckBox all = new JCheckBox(Widgets.plain(choice.label()), true);
    all.putClientProperty("FlatLaf.style", "font: bold");
    all.addActionListener(
        event -> boxes.values().forEach(box -> box.setSelected(all.isSelected())));
    column.setBorder(BorderFactory.createEmptyBorder(0, Rows.scaled(18), 0, 0));
    JScrollPane scroller = Widgets.scrolling(column);
    scroller.getVerticalScrollBar().setUnitIncrement(Rows.scaled(22));
    scroller.setPreferredSize(
        new Dimension(
            Rows.scaled(420),
            Math.min(Rows.scaled(260), column.getPreferredSize().height + Rows.scaled(14))));
    form.add(all).add(scroller);
  }

  /** The fields, then {@code extra}, then what was wrong with the last answers. */
  JComponent component(JComponent extra, String complaint) {
    JPanel below = new JPanel(new BorderLayout(0, 8));
    below.add(extra, BorderLayout.NORTH);
    if (!complaint.isEmpty()) {
      JTextArea text = Widgets.named(new JTextArea(complaint), "Refusal");
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      text.setEditable(false);
      text.setFocusable(false);
      text.setOpaque(false);
      text.setForeground(UIManager.getColor("Graft.error"));
      text.setSize(Rows.scaled(380), Short.MAX_VALUE);
      below.add(text);
      texts.values().forEach(JTextField::selectAll);
    }
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(form.component());
    panel.add(below, BorderLayout.SOUTH);
    return panel;
  }

  Answers answers() {
    Map<String, String> typed = new HashMap<>();
    texts.forEach((id, field) -> typed.put(id, field.getText().strip()));
    Map<String, List<String>> chosen = new HashMap<>();
    choices.forEach((id, boxes) -> chosen.put(id, ticked(boxes)));
    return new Answers(typed, Set.copyOf(ticked(options)), chosen);
  }

  private static List<String> ticked(Map<String, JCheckBox> boxes) {
    return boxes.entrySet().stream()
        .filter(box -> box.getValue().isSelected())
        .map(Map.Entry::getKey)
        .toList();
  }
}
