package dev.graft.workbench.dock;

import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.layout.Side;
import dev.graft.workbench.look.ThemeLine;
import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;

/** The bars around a space that hold a button for each auto-hidden panel. */
final class AutoHideBars {
  private final DockSpace space;
  private final JPanel frame = new JPanel(new BorderLayout());
  private final Map<Side, JToolBar> bars = new EnumMap<>(Side.class);
  private final Map<DockPanel, JToggleButton> buttons = new HashMap<>();
  private String drawn = "";

  AutoHideBars(DockSpace space, JComponent inside) {
    this.space = space;
    frame.add(inside);
  }

  JComponent component() {
    return frame;
  }

  void refresh() {
    Map<DockPanel, Side> hidden = new LinkedHashMap<>();
    for (String id : space.layout().autoHidden()) {
      if (space.isAutoHidden(id)) {
        hidden.put(space.owner().panel(id), space.layout().sideOf(id));
      }
    }
    if (!hidden.toString().equals(drawn)) {
      drawn = hidden.toString();
      bars.values().forEach(frame::remove);
      bars.clear();
      buttons.clear();
      hidden.forEach(
          (panel, side) -> bars.computeIfAbsent(side, this::bar).add(button(panel, side)));
      frame.revalidate();
    }
    buttons.forEach((panel, button) -> button.setSelected(panel.id().equals(space.flownOut())));
  }

  private JToolBar bar(Side side) {
    JToolBar bar =
        Widgets.named(
            new JToolBar(side.isBeside() ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL),
            "Auto-hidden pads");
    ThemeLine line =
        new ThemeLine(
            side == Side.BOTTOM ? 1 : 0,
            side == Side.RIGHT ? 1 : 0,
            side == Side.TOP ? 1 : 0,
            side == Side.LEFT ? 1 : 0);
    bar.setBorder(BorderFactory.createCompoundBorder(line, Widgets.padding(3, 3, 3, 3)));
    frame.add(
        bar,
        switch (side) {
          case LEFT -> BorderLayout.WEST;
          case RIGHT -> BorderLayout.EAST;
          case TOP -> BorderLayout.NORTH;
          case BOTTOM -> BorderLayout.SOUTH;
        });
    return bar;
  }

  private JToggleButton button(DockPanel panel, Side side) {
    JToggleButton button =
        new JToggleButton(side.isBeside() ? null : Widgets.plain(panel.title()), panel.icon());
    button.setToolTipText(Widgets.plain(panel.title()));
    button.setRequestFocusEnabled(false);
    button.addActionListener(
        event -> {
          if (button.isSelected()) {
            space.show(panel, true);
          } else {
            space.foldAway(null);
          }
        });
    buttons.put(panel, button);
    return Widgets.named(button, "Show " + panel.title());
  }
}
