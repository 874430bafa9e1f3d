package dev.graft.workbench.commands;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Codon.Availability;
import dev.graft.core.api.Settings;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.look.SvgIcons;
import dev.graft.workbench.util.EventThread;
import java.awt.Component;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;

/** Draws menus from codons. A menu is filled as it opens and emptied as it closes. */
public final class CodonMenus implements Menus {
  private final AddinTree tree;
  private final Commands commands;
  private final Context context;
  private final Settings settings;
  private final SvgIcons icons;

  CodonMenus(
      AddinTree tree, Commands commands, Context context, Settings settings, SvgIcons icons) {
    this.tree = tree;
    this.commands = commands;
    this.context = context;
    this.settings = settings;
    this.icons = icons;
  }

  /** The main menu, which follows the tree and the conditions of its menus. */
  public JMenuBar menuBar() {
    JMenuBar bar = Widgets.named(new JMenuBar(), "Main menu");
    List<Codon> drawn = new ArrayList<>();
    Runnable refresh =
        () -> {
          List<Codon> wanted = new ArrayList<>();
          for (Codon codon : tree.codons(Commands.MAIN_MENU)) {
            if (codon.availability(context.lookup()) != Availability.EXCLUDED && hasItems(codon)) {
              wanted.add(codon);
            }
          }
          if (!wanted.equals(drawn)) {
            drawn.clear();
            drawn.addAll(wanted);
            bar.removeAll();
            wanted.forEach(codon -> bar.add(menu(Command.of(codon))));
            bar.revalidate();
            bar.repaint();
          }
          for (int i = 0; i < drawn.size(); i++) {
            bar.getMenu(i).setEnabled(commands.isAvailable(Command.of(drawn.get(i))));
          }
        };
    refresh.run();
    context.onChange(refresh);
    tree.onChange(Commands.MAIN_MENU, () -> EventThread.await(refresh));
    return bar;
  }

  private boolean hasItems(Codon menu) {
    for (Codon item : tree.codons(menu.childPath())) {
      if (Command.of(item).type() != Command.Type.SEPARATOR) {
        return true;
      }
    }
    return false;
  }

  private JMenu menu(Command command) {
    JMenu menu = new JMenu(Widgets.plain(command.label()));
    setMnemonic(menu, command);
    menu.setIcon(icons.of(command.codon()));
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            fill(menu.getPopupMenu(), command.codon().childPath());
          }

          // Later, because the chosen item fires after its menu has closed.
          @Override
          public void menuDeselected(MenuEvent event) {
            SwingUtilities.invokeLater(
                () -> {
                  if (!menu.isSelected()) {
                    menu.removeAll();
                  }
                });
          }

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }

  private void fill(JPopupMenu popup, String path) {
    boolean separate = false;
    for (Codon codon : tree.codons(path)) {
      Command command = Command.of(codon);
      separate |= command.type() == Command.Type.SEPARATOR && popup.getComponentCount() > 0;
      for (JMenuItem item : items(command)) {
        if (separate) {
          popup.addSeparator();
        }
        separate = false;
        popup.add(item);
      }
    }
    if (popup.getComponentCount() == 0) {
      popup.add("(Empty)").setEnabled(false);
    }
  }

  private List<JMenuItem> items(Command command) {
    List<JMenuItem> items = new ArrayList<>();
    if (command.type() == Command.Type.MENU) {
      Availability availability = command.availability(context.lookup());
      if (availability != Availability.EXCLUDED && hasItems(command.codon())) {
        items.add(menu(command));
        items.get(0).setEnabled(availability == Availability.AVAILABLE);
      }
    } else if (command.type() != Command.Type.SEPARATOR) {
      for (Action action : commands.actions(command)) {
        JMenuItem item = MenuItems.of(action);
        if (command.type() != Command.Type.BUILDER) {
          setMnemonic(item, command);
        }
        items.add(item);
      }
    }
    return items;
  }

  private static void setMnemonic(JMenuItem item, Command command) {
    int index = command.mnemonicIndex();
    if (index >= 0) {
      item.setMnemonic(KeyEvent.getExtendedKeyCodeForChar(command.label().charAt(index)));
      item.setDisplayedMnemonicIndex(index);
    }
  }

  @Override
  public void show(String path, Component component, Point point) {
    JPopupMenu popup = new JPopupMenu();
    fill(popup, path);
    // A button's menu goes above it at the window's foot, where it would else lie under the
    // pointer.
    int height = popup.getPreferredSize().height;
    JRootPane root = SwingUtilities.getRootPane(component);
    int y = SwingUtilities.convertPoint(component, point, root).y;
    boolean above =
        component instanceof AbstractButton
            && y + height > root.getHeight()
            && y > height + point.y;
    popup.show(component, point.x, above ? -height : point.y);
  }

  @Override
  public void attachContextMenu(JComponent component, String path) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (event.isPopupTrigger()) {
              component.requestFocusInWindow();
              DockPanel.around(component).ifPresent(context::setFocused);
              Rows.selectAt(component, event.getPoint());
              show(path, component, event.getPoint());
            }
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            mousePressed(event); // Windows asks on release.
          }
        });
    for (String key : List.of("CONTEXT_MENU", "shift F10")) {
      Widgets.onKey(component, key, () -> show(path, component, Rows.selectionPoint(component)));
    }
  }

  @Override
  public JComponent toolbar(String path) {
    return new CodonToolbar(path, tree, commands, context, settings);
  }

  @Override
  public List<Action> actions(String path) {
    List<Action> actions = new ArrayList<>();
    for (Codon codon : tree.codons(path)) {
      Command command = Command.of(codon);
      if (command.type() != Command.Type.MENU && command.type() != Command.Type.SEPARATOR) {
        actions.addAll(commands.actions(command));
      }
    }
    return actions;
  }
}
