package dev.graft.workbench.commands;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.util.EventThread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;

/** A toolbar of the codons at a path. It listens only while it is in a window. */
@SuppressWarnings("serial")
final class CodonToolbar extends JToolBar {
  private final String path;
  private final AddinTree tree;
  private final Commands commands;
  private final Context context;
  private final Settings settings;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Map<Codon, JComponent> items = new LinkedHashMap<>();

  CodonToolbar(String path, AddinTree tree, Commands commands, Context context, Settings settings) {
    this.path = path;
    this.tree = tree;
    this.commands = commands;
    this.context = context;
    this.settings = settings;
    Widgets.named(this, "Toolbar");
  }

  @Override
  public void addNotify() {
    refresh();
    super.addNotify();
    subscriptions.add(context.onChange(this::refresh));
    subscriptions.add(settings.onChange("", context::refresh));
    subscriptions.add(tree.onChange(path, () -> EventThread.await(this::refresh)));
  }

  @Override
  public void removeNotify() {
    subscriptions.forEach(Subscription::close);
    subscriptions.clear();
    super.removeNotify();
    items.clear();
    removeAll();
  }

  private void refresh() {
    List<Codon> codons = tree.codons(path);
    if (!List.copyOf(new LinkedHashSet<>(codons)).equals(List.copyOf(items.keySet()))) {
      items.clear();
      removeAll();
      for (Codon codon : new LinkedHashSet<>(codons)) {
        items.put(codon, item(Command.of(codon)));
        add(items.get(codon));
      }
      revalidate();
      repaint();
    }
    JComponent separator = null;
    boolean any = false;
    for (Codon codon : codons) {
      JComponent item = Objects.requireNonNull(items.get(codon));
      if (!(item instanceof AbstractButton button)) {
        // A separator shows only between two buttons.
        if (separator != null || !any) {
          item.setVisible(false);
        } else {
          separator = item;
        }
      } else if (update(button, Command.of(codon))) {
        any = true;
        if (separator != null) {
          separator.setVisible(true);
          separator = null;
        }
      }
    }
    if (separator != null) {
      separator.setVisible(false);
    }
  }

  private JComponent item(Command command) {
    if (command.type() != Command.Type.COMMAND && command.type() != Command.Type.CHECKBOX) {
      return new JToolBar.Separator();
    }
    AbstractButton button =
        command.type() == Command.Type.CHECKBOX ? new JToggleButton() : new JButton();
    button.setRequestFocusEnabled(false);
    button.addActionListener(
        event -> {
          DockPanel.around(this).ifPresent(context::setFocused);
          commands.run(command);
        });
    return button;
  }

  /** Whether the button shows. */
  private boolean update(AbstractButton button, Command command) {
    List<Action> actions = commands.actions(command);
    button.setVisible(!actions.isEmpty());
    for (Action action : actions) {
      Icon icon = (Icon) action.getValue(Action.SMALL_ICON);
      String keys = Widgets.describe((KeyStroke) action.getValue(Action.ACCELERATOR_KEY));
      button.setIcon(icon);
      button.setText(icon == null ? Widgets.plain(command.label()) : null);
      button.setToolTipText(
          Widgets.plain(
              command.codon().attribute("tooltip").orElse(command.label())
                  + (keys.isEmpty() ? "" : "  (" + keys + ")")));
      button.setEnabled(action.isEnabled());
      button.setSelected(Objects.equals(action.getValue(Action.SELECTED_KEY), true));
      Widgets.named(button, command.label());
    }
    return button.isVisible();
  }
}
