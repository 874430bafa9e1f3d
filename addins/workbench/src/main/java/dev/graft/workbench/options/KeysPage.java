package dev.graft.workbench.options;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Codon;
import dev.graft.workbench.api.OptionPage;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.commands.Command;
import dev.graft.workbench.commands.Commands;
import dev.graft.workbench.commands.Keymap;
import dev.graft.workbench.util.SimpleAction;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/** Lists every command with its shortcuts, and records new ones. */
final class KeysPage implements OptionPage {
  private static final Set<Integer> MODIFIERS =
      Set.of(
          KeyEvent.VK_SHIFT,
          KeyEvent.VK_CONTROL,
          KeyEvent.VK_ALT,
          KeyEvent.VK_META,
          KeyEvent.VK_ALT_GRAPH,
          KeyEvent.VK_WINDOWS,
          KeyEvent.VK_UNDEFINED);

  private final Keymap keymap;
  private final Map<Command, List<KeyStroke>> keys = new LinkedHashMap<>();
  private final Set<Command> edited = new LinkedHashSet<>();
  private final JList<Command> list;
  private final List<String> schemes = new ArrayList<>(List.of(""));
  private final JComboBox<String> scheme =
      Widgets.named(new JComboBox<>(new String[] {"Default keys"}), "Key scheme");
  private final JTextField filter = Widgets.named(new JTextField(), "Filter commands");
  private final JTextField recorder = Widgets.named(new JTextField(), "New shortcut");
  private final JLabel clash = Widgets.named(new JLabel(" "), "Shortcut clash");

  KeysPage(Commands commands, Keymap keymap) {
    this.keymap = keymap;
    for (Codon codon : keymap.schemes()) {
      schemes.add(codon.id());
      scheme.addItem(Widgets.plain(codon.attribute("label").orElse(codon.id())));
    }
    scheme.setSelectedIndex(Math.max(0, schemes.indexOf(keymap.scheme())));
    scheme.addActionListener(event -> followScheme());
    commands.bindable().forEach(command -> keys.put(command, keymap.keys(command)));
    list =
        Widgets.list(
            "Commands",
            command -> new Widgets.Row(null, command.label(), command.group(), shortcuts(command)));
  }

  private List<KeyStroke> defaults(Command command) {
    return keymap.defaults(command, schemes.get(scheme.getSelectedIndex()));
  }

  private void followScheme() {
    keys.replaceAll(
        (command, shown) ->
            edited.contains(command) || keymap.isRebound(command) ? shown : defaults(command));
    refilter();
  }

  private String shortcuts(Command command) {
    return keys.getOrDefault(command, List.of()).stream()
        .map(Widgets::describe)
        .collect(Collectors.joining(", "));
  }

  @Override
  public JComponent component() {
    filter.putClientProperty("JTextField.placeholderText", "Filter by name or shortcut");
    Widgets.onText(filter, this::refilter);
    list.addListSelectionListener(event -> showSelected());
    recorder.putClientProperty("JTextField.placeholderText", "Click here and press a shortcut");
    recorder.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            record(event);
          }

          @Override
          public void keyTyped(KeyEvent event) {
            event.consume();
          }
        });
    clash.putClientProperty("FlatLaf.style", "foreground: $Graft.warning");
    refilter();

    int gap = UIScale.scale(8);
    JPanel buttons = new JPanel(new GridLayout(1, 2, gap, 0));
    buttons.add(new JButton(new SimpleAction("Remove", () -> change(command -> List.of()))));
    buttons.add(new JButton(new SimpleAction("Reset", () -> change(this::defaults))));
    JLabel label = new JLabel("Shortcut");
    label.setLabelFor(recorder);
    JPanel editor = new JPanel(new BorderLayout(gap, gap));
    editor.add(label, BorderLayout.WEST);
    editor.add(recorder);
    editor.add(buttons, BorderLayout.EAST);
    editor.add(clash, BorderLayout.SOUTH);
    JPanel top = new JPanel(new BorderLayout(gap, 0));
    top.add(filter);
    top.add(scheme, BorderLayout.EAST);
    JPanel page = new JPanel(new BorderLayout(0, gap));
    page.add(top, BorderLayout.NORTH);
    page.add(new JScrollPane(list));
    page.add(editor, BorderLayout.SOUTH);
    return page;
  }

  private void refilter() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    list.setListData(
        keys.keySet().stream()
            .filter(
                command ->
                    (command.group() + " " + command.label() + " " + shortcuts(command))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .toArray(Command[]::new));
    list.setSelectedIndex(0);
  }

  private void record(KeyEvent event) {
    int code = event.getKeyCode();
    boolean plain = (event.getModifiersEx() & ~InputEvent.SHIFT_DOWN_MASK) == 0;
    if (MODIFIERS.contains(code)
        || (plain && (code == KeyEvent.VK_ESCAPE || code == KeyEvent.VK_ENTER))) {
      return;
    }
    event.consume();
    if (plain && !event.isActionKey()) {
      clash.setText("That key is for typing. Add Ctrl or Alt, or take a function key.");
    } else {
      change(command -> List.of(KeyStroke.getKeyStroke(code, event.getModifiersEx())));
    }
  }

  private void change(Function<Command, List<KeyStroke>> replacement) {
    Command command = list.getSelectedValue();
    if (command != null) {
      keys.put(command, replacement.apply(command));
      edited.add(command);
      list.repaint();
      showSelected();
    }
  }

  private void showSelected() {
    Command selected = list.getSelectedValue();
    List<KeyStroke> own = keys.getOrDefault(selected, List.of());
    String others =
        keys.entrySet().stream()
            .filter(
                other ->
                    !other.getKey().equals(selected)
                        && !Collections.disjoint(other.getValue(), own))
            .map(other -> other.getKey().label())
            .collect(Collectors.joining(", "));
    recorder.setText(selected == null ? "" : shortcuts(selected));
    clash.setText(
        others.isEmpty()
            ? " "
            : "Also the shortcut of " + others + ". One that you set goes first.");
  }

  @Override
  public void apply() {
    keymap.chooseScheme(schemes.get(scheme.getSelectedIndex()));
    edited.forEach(command -> keymap.bind(command, keys.getOrDefault(command, List.of())));
  }
}
