package dev.graft.forms.sheet;

import dev.graft.forms.design.Design;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.Timer;

/**
 * The widgets of one {@link Entry}. They are reused, so that an edit does not take the focus away.
 */
final class Line {
  private static final int TYPING_PAUSE_MILLIS = 350;

  private final Design design;
  private final JPanel panel =
      new JPanel(null) {
        @Override
        public void doLayout() {
          arrange();
        }

        @Override
        public Dimension getPreferredSize() {
          return new Dimension(100, label.getPreferredSize().height * 5 / 3);
        }
      };
  private final JLabel label = new JLabel();
  private final JButton reset;
  private final JComponent editor;
  private final Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> commit());
  private Entry entry;
  private boolean showing;
  private boolean dirty;

  Line(Design design, Icons icons, Entry first) {
    this.design = design;
    entry = first;
    pause.setRepeats(false);
    reset =
        Widgets.iconButton(
            icons.named("form-reset"),
            "Reset " + first.label(),
            () -> Optional.ofNullable(entry.reset()).ifPresent(this::run));
    reset.setFocusable(false);
    editor = Widgets.named(createEditor(icons), first.label());
    editor.putClientProperty(
        "FlatLaf.style", editor instanceof JCheckBox ? null : "minimumWidth: 0");
    editor.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            panel.scrollRectToVisible(new Rectangle(panel.getSize()));
          }

          @Override
          public void focusLost(FocusEvent event) {
            commit();
          }
        });
    label.setText(first.label());
    label.setLabelFor(editor);
    panel.setOpaque(false);
    panel.add(label);
    panel.add(editor);
    panel.add(reset);

    show(first);
  }

  JComponent component() {
    return panel;
  }

  private void arrange() {
    int height = panel.getHeight();
    int split = panel.getWidth() * 42 / 100;
    label.setBounds(12, 0, split - 16, height);
    editor.setBounds(split, 1, panel.getWidth() - split - height + 2, height - 2);
    reset.setBounds(panel.getWidth() - height + 3, 2, height - 4, height - 4);
  }

  private JComponent createEditor(Icons icons) {
    if (entry.input() instanceof Entry.Flag) {
      JCheckBox box = new JCheckBox();
      box.setOpaque(false);
      box.addActionListener(
          event -> run(() -> ((Entry.Flag) entry.input()).set().accept(box.isSelected())));
      return box;
    } else if (entry.input() instanceof Entry.Choice) {
      JComboBox<String> box = new JComboBox<>();
      box.setMaximumRowCount(14);
      box.addActionListener(
          event -> {
            if (entry.input() instanceof Entry.Choice choice
                && box.getSelectedItem() instanceof String chosen
                && !chosen.equals(choice.chosen())) {
              run(() -> choice.set().accept(chosen));
            }
          });
      return box;
    } else if (entry.input() instanceof Entry.More) {
      JButton button = new JButton();
      button.setHorizontalAlignment(SwingConstants.LEADING);
      button.setMargin(new Insets(1, 6, 1, 4));
      button.addActionListener(event -> run(((Entry.More) entry.input()).open()));
      return button;
    }
    JTextField field = new JTextField();
    field.putClientProperty("JTextField.selectAllOnFocusPolicy", "always");
    field.addActionListener(event -> commit());
    Widgets.onKey(
        field,
        "ESCAPE",
        () -> {
          abandon();
          show(entry);
        });
    Widgets.onText(
        field,
        () -> {
          dirty |= !showing;
          if (!showing && text().filter(Entry.Text::live).isPresent()) {
            pause.restart();
          }
        });
    if (entry.input() instanceof Entry.Link) {
      JButton go =
          Widgets.iconButton(
              icons.named("form-event"),
              "Go to the handler of " + entry.label(),
              () -> {
                commit();
                run(((Entry.Link) entry.input()).open());
              });
      go.setFocusable(false);
      field.putClientProperty("JTextField.trailingComponent", go);
    }
    return field;
  }

  private Optional<Entry.Text> text() {
    return entry.input() instanceof Entry.Link link
        ? Optional.of(link.name())
        : entry.input() instanceof Entry.Text text ? Optional.of(text) : Optional.empty();
  }

  private void run(Runnable action) {
    if (!showing && design.hasForm()) {
      design.attempt(action);
    }
  }

  /** Stores what was typed and not yet entered. */
  void commit() {
    pause.stop();
    if (dirty && editor instanceof JTextField field) {
      dirty = false;
      text().ifPresent(text -> run(() -> text.set().accept(field.getText())));
    }
  }

  /** Forgets what was typed, which must not land on another component. */
  void abandon() {
    pause.stop();
    dirty = false;
  }

  void show(Entry next) {
    entry = next;
    showing = true;
    label.setToolTipText(
        Widgets.plain(
            next.label() + (next.description().contains(" ") ? "\n" + next.description() : "")));
    label.putClientProperty(
        "FlatLaf.style", next.reset() == null ? null : "foreground: $Component.accentColor");
    reset.setVisible(next.reset() != null);
    if (next.input() instanceof Entry.Flag flag && editor instanceof JCheckBox box) {
      box.setSelected(flag.on());
    } else if (next.input() instanceof Entry.Choice choice && editor instanceof JComboBox<?> box) {
      showChoice(box, choice);
    } else if (next.input() instanceof Entry.More more && editor instanceof JButton button) {
      button.setText(more.summary().isEmpty() ? "Edit…" : Widgets.plain(more.summary()));
      button.setIcon(more.icon());
    } else if (editor instanceof JTextField field && !dirty) {
      Entry.Text text = text().orElseThrow();
      field.putClientProperty("JTextField.placeholderText", text.hint());
      field.setToolTipText(text.hint().isEmpty() ? null : text.hint());
      if (!field.getText().equals(text.text())) {
        field.setText(text.text());
        field.setCaretPosition(0);
      }
    }
    showing = false;
  }

  @SuppressWarnings("unchecked")
  private static void showChoice(JComboBox<?> any, Entry.Choice choice) {
    JComboBox<String> box = (JComboBox<String>) any;
    if (!IntStream.range(0, box.getItemCount())
        .mapToObj(box::getItemAt)
        .toList()
        .equals(choice.options())) {
      box.setModel(new DefaultComboBoxModel<>(choice.options().toArray(String[]::new)));
    }
    box.getModel().setSelectedItem(choice.chosen());
  }
}
