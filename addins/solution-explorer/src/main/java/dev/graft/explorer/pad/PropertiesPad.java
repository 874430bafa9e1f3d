package dev.graft.explorer.pad;

import dev.graft.core.api.Subscription;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Item;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/**
 * The properties of the explorer's selected row. A field is stored on Enter, or when it is left.
 */
final class PropertiesPad implements Part {
  private final SolutionTree tree;
  private final OpenSolution open;
  private final History history;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final JScrollPane pane;
  private final Subscription following;
  private final List<JComponent> inputs = new ArrayList<>();
  private final List<Consumer<PropertySheet.Field>> resets = new ArrayList<>();
  private List<PropertySheet.Field> fields = List.of();

  PropertiesPad(SolutionTree tree, OpenSolution open, History history) {
    this.tree = tree;
    this.open = open;
    this.history = history;
    panel.setBorder(Widgets.padding(8, 8, 8, 8));
    pane = Widgets.scrolling(panel);
    following = tree.onSelection(this::update);
    lay();
    update();
  }

  @Override
  public JComponent component() {
    return pane;
  }

  @Override
  public JComponent focusTarget() {
    return inputs.isEmpty() ? pane : inputs.get(0);
  }

  @Override
  public void dispose() {
    following.close();
  }

  private void update() {
    List<PropertySheet.Field> now =
        tree.selected()
            .map(row -> PropertySheet.of(row, open.solution().orElse(null)))
            .orElse(List.of());
    List<PropertySheet.Field> before = fields;
    boolean sameLines = shape(now).equals(shape(before));
    if (!sameLines) {
      // What is being typed belongs to the row that was selected.
      inputs.stream()
          .filter(Component::isFocusOwner)
          .forEach(input -> input.dispatchEvent(new FocusEvent(input, FocusEvent.FOCUS_LOST)));
    }
    fields = now;
    if (!sameLines) {
      lay();
    }
    for (int i = 0; i < now.size(); i++) {
      if (!sameLines || !now.get(i).equals(before.get(i)) || !inputs.get(i).isFocusOwner()) {
        resets.get(i).accept(now.get(i));
      }
    }
  }

  private static List<Object> shape(List<PropertySheet.Field> fields) {
    return fields.stream()
        .<Object>map(field -> List.of(field.label(), field.part(), field.property()))
        .toList();
  }

  private void lay() {
    panel.removeAll();
    inputs.clear();
    resets.clear();
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.FIRST_LINE_START;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.gridx = 0;
    cell.weightx = 1;
    for (PropertySheet.Field field : fields) {
      JComponent input =
          Widgets.named(field.choices().isEmpty() ? text(field) : choice(field), field.label());
      JLabel label = Widgets.muted(field.label());
      label.setLabelFor(input);
      inputs.add(input);
      cell.insets = new Insets(0, 2, 2, 0);
      panel.add(label, cell);
      cell.insets = new Insets(0, 0, 8, 0);
      panel.add(input, cell);
    }
    cell.weighty = 1;
    panel.add(Widgets.muted(fields.isEmpty() ? "Select one row in the Solution pad." : ""), cell);
    panel.revalidate();
    panel.repaint();
  }

  private JComponent text(PropertySheet.Field field) {
    JTextField input = new JTextField(8);
    input.setEditable(!field.property().isEmpty());
    AtomicReference<String> stored = new AtomicReference<>(field.value());
    resets.add(
        now -> {
          stored.set(now.value());
          input.setText(now.value());
          input.setCaretPosition(0);
          input.setToolTipText(input.isEditable() ? null : Widgets.plain(now.value()));
        });
    Runnable commit =
        () -> {
          String value = input.getText().strip();
          if (input.isEditable() && !stored.getAndSet(value).strip().equals(value)) {
            store(field, value);
          }
        };
    input.addActionListener(event -> commit.run());
    input.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit.run();
            }
          }
        });
    Widgets.onKey(input, "ESCAPE", () -> input.setText(stored.get()));
    return input;
  }

  private JComponent choice(PropertySheet.Field field) {
    JComboBox<String> input = new JComboBox<>(field.choices().toArray(String[]::new));
    AtomicReference<String> stored = new AtomicReference<>(field.value());
    resets.add(
        now -> {
          stored.set(now.value());
          input.setSelectedItem(now.value());
        });
    input.addActionListener(
        event -> {
          String value = String.valueOf(input.getSelectedItem());
          if (!stored.getAndSet(value).equals(value)) {
            // The first choice is the default, which is not written.
            store(field, input.getSelectedIndex() == 0 ? "" : value);
          }
        });
    return input;
  }

  private void store(PropertySheet.Field field, String value) {
    Address part = field.part();
    boolean renames =
        part.kind() == Address.Kind.ITEM
            ? field.property().equals(part.names().get(2))
            : List.of("name", "path", Item.MAVEN).contains(field.property());
    history.edit(
        "Set " + field.label(),
        edits -> {
          Checked.run(edits, () -> edits.set(part, field.property(), value));
          return Optional.of(EditCommands.renamed(part, value)).filter(now -> renames);
        },
        now -> {});
  }
}
