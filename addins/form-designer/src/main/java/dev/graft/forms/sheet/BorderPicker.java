package dev.graft.forms.sheet;

import dev.graft.forms.design.Design;
import dev.graft.forms.live.Values;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.border.Border;
import org.jspecify.annotations.Nullable;

/** Asks for a border: a kind of edge, with a title or a colour, and padding inside it. */
final class BorderPicker {
  private static final String FACTORY = "javax.swing.BorderFactory";
  private static final List<String> KINDS =
      List.of("None", "Line", "Etched", "Titled", "Raised", "Lowered");
  private static final List<String> METHODS =
      List.of(
          "createEmptyBorder",
          "createLineBorder",
          "createEtchedBorder",
          "createTitledBorder",
          "createRaisedBevelBorder",
          "createLoweredBevelBorder");

  /** What the dialog shows. */
  record Choice(String kind, String title, Value color, int thickness, String padding) {
    static Choice of(@Nullable Value border) {
      Value edge = border;
      Value inside = border;
      if (border instanceof Value.Make both
          && both.factory().equals("createCompoundBorder")
          && both.arguments().size() == 2) {
        edge = both.arguments().get(0);
        inside = both.arguments().get(1);
      }
      String kind =
          KINDS.get(
              edge instanceof Value.Make make ? Math.max(0, METHODS.indexOf(make.factory())) : 0);
      List<String> given = Words.literals(edge);
      boolean line = kind.equals("Line");
      return new Choice(
          kind,
          kind.equals("Titled") && !given.isEmpty() ? given.get(0) : "Title",
          line && edge instanceof Value.Make make && !make.arguments().isEmpty()
              ? make.arguments().get(0)
              : ColorPicker.valueOf(Color.GRAY),
          line && !given.isEmpty() && given.get(0).matches("[1-9]\\d?")
              ? Integer.parseInt(given.get(0))
              : 1,
          inside instanceof Value.Make make && make.factory().equals(METHODS.get(0))
              ? String.join(", ", Words.literals(inside))
              : "");
    }

    Value toValue() {
      Value space =
          Value.call(
              FACTORY,
              METHODS.get(0),
              padding.isBlank()
                  ? new Object[0]
                  : Words.sizes(padding, LayoutEntries.INSETS).toArray());
      List<Object> arguments =
          kind.equals("Line")
              ? List.of(color, thickness)
              : kind.equals("Titled") ? List.of(Words.text(title)) : List.of();
      Value edge = Value.call(FACTORY, METHODS.get(KINDS.indexOf(kind)), arguments.toArray());
      return kind.equals("None")
          ? space
          : padding.isBlank() ? edge : Value.call(FACTORY, "createCompoundBorder", edge, space);
    }

    @Override
    public String toString() {
      return kind.equals("Titled")
          ? "Titled: " + title
          : kind.equals("None") && !padding.isBlank() ? "Padding " + padding : kind;
    }
  }

  private final Values values;
  private final Pickers pickers;
  private final JComboBox<String> kind = new JComboBox<>(KINDS.toArray(String[]::new));
  private final JTextField title = new JTextField(18);
  private final JButton colorButton = new JButton("Choose…");
  private final JSpinner thickness = new JSpinner(new SpinnerNumberModel(1, 1, 99, 1));
  private final JTextField padding = new JTextField(18);
  private final JPanel sample = new JPanel(new BorderLayout());
  private Value color = ColorPicker.valueOf(Color.GRAY);

  BorderPicker(Design design, Pickers pickers) {
    values = new Values(design.classes(), "/", Map.of());
    this.pickers = pickers;
  }

  Optional<Value> ask(@Nullable Value start) {
    Choice choice = Choice.of(start);
    kind.setSelectedItem(choice.kind());
    title.setText(choice.title());
    thickness.setValue(choice.thickness());
    padding.setText(choice.padding());
    padding.putClientProperty("JTextField.placeholderText", LayoutEntries.INSETS);
    color = choice.color();
    JLabel content = new JLabel("Content", SwingConstants.CENTER);
    content.setOpaque(true);
    content.setBackground(UIManager.getColor("List.selectionBackground"));
    sample.add(content);
    sample.setPreferredSize(new Dimension(320, 100));
    kind.addItemListener(event -> show());
    thickness.addChangeListener(event -> show());
    Widgets.onText(title, this::show);
    Widgets.onText(padding, this::show);
    colorButton.addActionListener(
        event ->
            pickers
                .color(values.of(color) instanceof Color now ? now : Color.GRAY)
                .ifPresent(
                    chosen -> {
                      color = chosen;
                      show();
                    }));
    show();
    Form form =
        new Form()
            .add("Edge", kind)
            .add("Title", title)
            .add("Colour", colorButton)
            .add("Thickness", thickness)
            .add("Padding", padding)
            .add(sample);
    return pickers.dialogs().form("Border", form.component(), this::show)
        ? Optional.of(value())
        : Optional.empty();
  }

  private Value value() {
    return new Choice(
            String.valueOf(kind.getSelectedItem()),
            title.getText(),
            color,
            (Integer) thickness.getValue(),
            padding.getText())
        .toValue();
  }

  /** Updates the sample, and returns what is wrong with the fields. */
  private Optional<String> show() {
    title.setEnabled("Titled".equals(kind.getSelectedItem()));
    thickness.setEnabled("Line".equals(kind.getSelectedItem()));
    colorButton.setEnabled(thickness.isEnabled());
    try {
      colorButton.setIcon(
          values.of(color) instanceof Color now ? ColorPicker.swatch(now, 12) : null);
      sample.setBorder((Border) values.of(value()));
      return Optional.empty();
    } catch (Refusal e) {
      return Optional.ofNullable(e.getMessage());
    }
  }
}
