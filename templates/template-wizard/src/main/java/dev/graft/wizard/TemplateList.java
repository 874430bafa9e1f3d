package dev.graft.wizard;

import dev.graft.templates.api.Template;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** The wizard's left side: search, categories, and the templates that fit both. */
final class TemplateList {
  private static final String ALL = "All categories";

  private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.scaled(8)));
  private final JTextField search = Widgets.named(new JTextField(), "Search templates");
  private final JComboBox<String> category = Widgets.named(new JComboBox<>(), "Category");
  private final JList<Template> list;
  private final List<Template> templates;

  TemplateList(List<Template> templates, Icons icons, Consumer<Optional<Template>> chosen) {
    this.templates = templates;
    boolean mixed = templates.stream().map(Template::kind).distinct().count() > 1;
    list =
        Widgets.list(
            "Templates",
            template ->
                new Widgets.Row(
                    icons.named(template.icon().isEmpty() ? "template" : template.icon()),
                    template.name(),
                    "",
                    mixed ? template.kind().name().toLowerCase(Locale.ROOT) : ""));
    list.addListSelectionListener(
        event -> chosen.accept(Optional.ofNullable(list.getSelectedValue())));
    search.putClientProperty("JTextField.placeholderText", "Search");
    search.putClientProperty("JTextField.leadingIcon", icons.named("search"));
    Widgets.onText(search, this::filter);
    Widgets.onKey(search, "DOWN", list::requestFocusInWindow);
    category.addItem(ALL);
    templates.stream()
        .flatMap(TemplateList::categories)
        .distinct()
        .sorted()
        .forEach(category::addItem);
    category.addActionListener(event -> filter());
    JPanel top = new JPanel(new GridLayout(2, 1, 0, 8));
    top.add(search);
    top.add(category);
    panel.add(top, BorderLayout.NORTH);
    panel.add(new JScrollPane(list));
  }

  private static Stream<String> categories(Template template) {
    return Stream.of(
            template.category(),
            template.category()
                + (template.subcategory().isEmpty() ? "" : " / " + template.subcategory()))
        .map(Widgets::plain);
  }

  JComponent component() {
    return panel;
  }

  void filter() {
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    Object shown = category.getSelectedItem();
    list.setListData(
        templates.stream()
            .filter(
                template ->
                    ALL.equals(shown) || categories(template).anyMatch(name -> name.equals(shown)))
            .filter(
                template ->
                    String.join(" ", template.id(), template.name(), template.description())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .sorted(
                Comparator.comparing(
                    template -> !template.name().toLowerCase(Locale.ROOT).startsWith(wanted)))
            .toArray(Template[]::new));
    list.setSelectedIndex(0);
  }
}
