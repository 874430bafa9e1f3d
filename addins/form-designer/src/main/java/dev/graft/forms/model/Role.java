package dev.graft.forms.model;

import java.awt.Component;
import java.awt.Window;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import javax.swing.Scrollable;

/** What kind of thing a component is, as far as the designer must know to place it. */
public enum Role {
  WINDOW,
  PANEL,
  SCROLL_PANE,
  TABS,
  SPLIT_PANE,
  TOOLBAR,
  MENU_BAR,
  MENU,
  MENU_ITEM,
  SEPARATOR,
  /** As wide as it may be, such as a text field. */
  WIDE,
  /** Belongs in a scroll pane, such as a table. */
  SCROLLING,
  PLAIN,
  /** No component at all. */
  BEAN;

  public static Role of(Class<?> type) {
    // A class that extends JPanel is a finished component, so only JPanel itself is opened.
    if (type.equals(JPanel.class)) {
      return PANEL;
    }
    List<Map.Entry<Class<?>, Role>> bases =
        List.of(
            Map.entry(Window.class, WINDOW),
            Map.entry(JScrollPane.class, SCROLL_PANE),
            Map.entry(JTabbedPane.class, TABS),
            Map.entry(JSplitPane.class, SPLIT_PANE),
            Map.entry(JToolBar.class, TOOLBAR),
            Map.entry(JMenuBar.class, MENU_BAR),
            Map.entry(JMenu.class, MENU),
            Map.entry(JMenuItem.class, MENU_ITEM),
            Map.entry(JSeparator.class, SEPARATOR),
            Map.entry(JTextField.class, WIDE),
            Map.entry(JComboBox.class, WIDE),
            Map.entry(JSlider.class, WIDE),
            Map.entry(JSpinner.class, WIDE),
            Map.entry(JProgressBar.class, WIDE),
            Map.entry(JPanel.class, WIDE),
            Map.entry(Scrollable.class, SCROLLING),
            Map.entry(JPopupMenu.class, BEAN),
            Map.entry(Component.class, PLAIN));
    return bases.stream()
        .filter(base -> base.getKey().isAssignableFrom(type))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(BEAN);
  }

  /** Whether it takes all the room that it can get, both ways. */
  public boolean isLarge() {
    return this == SCROLL_PANE || this == TABS || this == SPLIT_PANE || this == SCROLLING;
  }

  /** Whether a container of this role can hold a child of that one. */
  public boolean takes(Role child) {
    boolean ofMenu = child == MENU || child == MENU_ITEM;
    return switch (this) {
      case MENU_BAR -> child == MENU;
      case MENU -> ofMenu || child == SEPARATOR;
      case WINDOW -> child == MENU_BAR || child == PANEL;
      case PANEL, SCROLL_PANE, TABS, SPLIT_PANE, TOOLBAR ->
          !ofMenu && child != MENU_BAR && child != BEAN && child != WINDOW;
      default -> false;
    };
  }
}
