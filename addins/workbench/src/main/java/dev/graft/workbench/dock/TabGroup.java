package dev.graft.workbench.dock;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.swing.JTabbedPane;

/** The tabs of one group. */
@SuppressWarnings("serial")
final class TabGroup extends JTabbedPane {
  private static final int ICON_AND_MARGINS = 40;
  private final List<DockPanel> panels = new ArrayList<>();
  private boolean updating;

  TabGroup(DockSpace space) {
    super(TOP, SCROLL_TAB_LAYOUT);
    setFocusable(false);
    addChangeListener(
        event -> {
          if (!updating && getSelectedIndex() >= 0 && getTabCount() == panels.size()) {
            space.show(selected(), true);
          }
        });
    putClientProperty(
        "JTabbedPane.tabCloseCallback", (IntConsumer) index -> panels.get(index).requestClose());
    putClientProperty("JTabbedPane.tabCloseToolTipText", "Close");
    TabDrag drag = new TabDrag(space, this);
    addMouseListener(drag);
    addMouseMotionListener(drag);
    space.owner().decorate(this, this::selected);
  }

  DockPanel panelAt(int index) {
    return panels.get(index);
  }

  private DockPanel selected() {
    return panels.get(getSelectedIndex());
  }

  /** Pads that do not fit shrink to their icons. Files do not, since their icons are all alike. */
  @Override
  public void doLayout() {
    if (getClientProperty("JTabbedPane.tabClosable") == null) {
      int needed =
          getClientProperty("JTabbedPane.trailingComponent") instanceof Component buttons
              ? buttons.getPreferredSize().width
              : 0;
      for (int i = 0; i < getTabCount(); i++) {
        needed +=
            getFontMetrics(getFont()).stringWidth(getTitleAt(i)) + UIScale.scale(ICON_AND_MARGINS);
      }
      putClientProperty("JTabbedPane.tabWidthMode", needed > getWidth() ? "compact" : null);
    }
    super.doLayout();
  }

  int stripHeight() {
    return getSelectedComponent().getY();
  }

  /** Makes the tabs match, touching only those that differ. */
  void show(List<DockPanel> wanted, String selected) {
    updating = true;
    try {
      Set<Component> hosts = new HashSet<>();
      wanted.forEach(panel -> hosts.add(panel.host()));
      for (int i = getTabCount() - 1; i >= 0; i--) {
        if (!hosts.contains(getComponentAt(i))) {
          removeTabAt(i);
        }
      }
      panels.clear();
      panels.addAll(wanted);
      int front = 0;
      for (int i = 0; i < wanted.size(); i++) {
        describe(i, wanted.get(i));
        front = wanted.get(i).id().equals(selected) ? i : front;
      }
      if (!wanted.isEmpty()) {
        setSelectedIndex(front);
        // At once, not at the next layout, so that the panel can take the focus now.
        for (int i = 0; i < wanted.size(); i++) {
          wanted.get(i).host().setVisible(i == front);
        }
      }
    } finally {
      updating = false;
    }
    if (!wanted.isEmpty()) {
      selected().fill();
    }
  }

  private void describe(int index, DockPanel panel) {
    if (index == getTabCount() || getComponentAt(index) != panel.host()) {
      if (panel.host().getParent() instanceof TabGroup other) {
        other.release(panel);
      }
      insertTab("", null, panel.host(), null, index);
    }
    setTitleAt(index, Widgets.plain(panel.title()));
    setIconAt(index, panel.icon());
    String tooltip = panel.tooltip();
    setToolTipTextAt(index, Widgets.plain(tooltip == null ? panel.title() : tooltip));
    panel.host().getAccessibleContext().setAccessibleName(panel.title());
  }

  private void release(DockPanel panel) {
    boolean before = updating;
    updating = true;
    remove(panel.host());
    updating = before;
  }
}
