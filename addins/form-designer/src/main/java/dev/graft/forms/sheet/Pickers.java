package dev.graft.forms.sheet;

import dev.graft.forms.design.Design;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.ItemSelectable;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** The dialogs for values that do not fit on a line. Each gives nothing after Cancel. */
record Pickers(Dialogs dialogs) {
  private static final int MAX_ITEMS = 500;

  Optional<Value> color(Color start) {
    ColorPicker picker = new ColorPicker(start);
    return dialogs.form("Colour", picker.component(), picker::problem)
        ? picker.color().map(ColorPicker::valueOf)
        : Optional.empty();
  }

  Optional<Value> icon(Design design, @Nullable Value start) {
    return new IconPicker(design, dialogs).ask(start);
  }

  Optional<Value> border(Design design, @Nullable Value start) {
    return new BorderPicker(design, this).ask(start);
  }

  Optional<Value> font(Font start) {
    // The logical fonts come first, since only they exist on every machine.
    JComboBox<String> family =
        new JComboBox<>(
            Stream.concat(
                    Stream.of(Font.DIALOG, Font.SANS_SERIF, Font.SERIF, Font.MONOSPACED),
                    Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment()
                            .getAvailableFontFamilyNames()))
                .distinct()
                .toArray(String[]::new));
    if (!(start instanceof UIResource)) {
      family.setSelectedItem(start.getName());
    }
    JSpinner size =
        new JSpinner(
            new SpinnerNumberModel(Math.max(4, Math.min(200, start.getSize())), 4, 200, 1));
    JCheckBox bold = new JCheckBox("Bold", start.isBold());
    JCheckBox italic = new JCheckBox("Italic", start.isItalic());
    JLabel sample = new JLabel("Quick brown fox 123", SwingConstants.CENTER);
    sample.setPreferredSize(new Dimension(340, 70));
    sample.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Component.borderColor")));
    Runnable show =
        () ->
            sample.setFont(
                new Font(
                    (String) family.getSelectedItem(),
                    (bold.isSelected() ? Font.BOLD : 0) | (italic.isSelected() ? Font.ITALIC : 0),
                    (Integer) size.getValue()));
    Stream.<ItemSelectable>of(family, bold, italic)
        .forEach(input -> input.addItemListener(event -> show.run()));
    size.addChangeListener(event -> show.run());
    show.run();
    JPanel styles = new JPanel(new GridLayout(1, 0, 8, 0));
    styles.add(bold);
    styles.add(italic);
    if (!dialogs.form(
        "Font",
        new Form()
            .add("Family", family)
            .add("Size", size)
            .add("Style", styles)
            .add(sample)
            .component(),
        Optional::empty)) {
      return Optional.empty();
    }
    Function<String, Value> style = name -> new Value.Constant("java.awt.Font", name);
    return Optional.of(
        Value.create(
            "java.awt.Font",
            sample.getFont().getName(),
            bold.isSelected() && italic.isSelected()
                ? new Value.Both(style.apply("BOLD"), style.apply("ITALIC"))
                : style.apply(
                    bold.isSelected() ? "BOLD" : italic.isSelected() ? "ITALIC" : "PLAIN"),
            sample.getFont().getSize()));
  }

  Optional<String> lines(String title, String hint, String start) {
    JTextArea area = area(title, start, 10);
    return dialogs.form(
            title,
            new Form().add(Widgets.muted(hint)).add(new JScrollPane(area)).component(),
            Optional::empty)
        ? Optional.of(area.getText())
        : Optional.empty();
  }

  Optional<List<String>> items(String title, List<String> start) {
    return lines(title, "One on each line", String.join("\n", start)).map(Pickers::split);
  }

  Optional<Value> table(List<String> columns, int rows) {
    JTextArea area = area("Columns", String.join("\n", columns), 8);
    JSpinner count =
        new JSpinner(new SpinnerNumberModel(Math.min(rows, MAX_ITEMS), 0, MAX_ITEMS, 1));
    return dialogs.form(
            "Table",
            new Form()
                .add(Widgets.muted("The columns' names, one on each line"))
                .add(new JScrollPane(area))
                .add("Empty rows", count)
                .component(),
            Optional::empty)
        ? Optional.of(
            Value.create(
                "javax.swing.table.DefaultTableModel",
                new Value.Texts(split(area.getText())),
                count.getValue()))
        : Optional.empty();
  }

  /** Enter is the text's, so Tab must lead on to the buttons. */
  private static JTextArea area(String name, String text, int rows) {
    JTextArea area = Widgets.named(new JTextArea(text, rows, 34), name);
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return area;
  }

  private static List<String> split(String text) {
    if (text.lines().count() > MAX_ITEMS) {
      throw new Refusal(
          "The designer takes " + MAX_ITEMS + " items. Fill a longer list from code.");
    }
    return Words.text(text).lines().toList();
  }
}
