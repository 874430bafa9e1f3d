package dev.graft.wizard;

import dev.graft.templates.api.Template;
import dev.graft.templates.api.Template.Parameter;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** The fields of a template's parameters. One that the user has not touched follows its default. */
final class ParameterFields {
  private final Map<String, String> entered = new HashMap<>();
  private final Map<String, Consumer<String>> setters = new HashMap<>();
  private final Runnable changed;
  private boolean showing;

  ParameterFields(Runnable changed) {
    this.changed = changed;
  }

  /** What the user has entered of these parameters; it outlasts a change of template. */
  Map<String, String> entered(Template template) {
    Map<String, String> values = new HashMap<>(entered);
    values.keySet().retainAll(template.parameters().stream().map(Parameter::name).toList());
    return values;
  }

  JComponent add(Parameter parameter, Form form) {
    Consumer<String> enter =
        value -> {
          if (!showing) {
            entered.put(parameter.name(), value);
            changed.run();
          }
        };
    JComponent field;
    if (parameter.type() == Template.Type.FLAG) {
      JCheckBox box = new JCheckBox(Widgets.plain(parameter.label()));
      box.addActionListener(event -> enter.accept(String.valueOf(box.isSelected())));
      setters.put(parameter.name(), value -> box.setSelected(Boolean.parseBoolean(value)));
      form.add(box);
      field = box;
    } else if (parameter.type() == Template.Type.CHOICE) {
      JComboBox<String> box =
          new JComboBox<>(parameter.choices().stream().map(Widgets::plain).toArray(String[]::new));
      box.addActionListener(event -> enter.accept(String.valueOf(box.getSelectedItem())));
      setters.put(parameter.name(), box::setSelectedItem);
      form.add(parameter.label(), box);
      field = box;
    } else {
      JTextField text = new JTextField(28);

      Widgets.onText(text, () -> enter.accept(text.getText()));
      setters.put(parameter.name(), text::setText);
      form.add(parameter.label(), text);
      field = text;
    }
    Optional.ofNullable(entered.get(parameter.name()))
        .ifPresent(value -> show(parameter.name(), value));
    return field;
  }

  void showDefaults(Template template, Map<String, String> values) {
    template.parameters().stream()
        .map(Parameter::name)
        .filter(name -> !entered.containsKey(name))
        .forEach(name -> show(name, values.getOrDefault(name, "")));
  }

  private void show(String name, String value) {
    showing = true;
    setters.getOrDefault(name, ignored -> {}).accept(value);
    showing = false;
  }
}
