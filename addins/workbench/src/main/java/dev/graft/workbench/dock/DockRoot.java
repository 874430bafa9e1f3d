package dev.graft.workbench.dock;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.layout.Geometry;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.Node;
import dev.graft.workbench.layout.Node.Tabs;
import dev.graft.workbench.layout.Place;
import dev.graft.workbench.layout.Side;
import dev.graft.workbench.look.ThemeLine;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * One window's share of a {@link DockSpace}. Groups and dividers are its direct children, so a
 * change of the layout moves them about without taking any panel out of the window.
 */
@SuppressWarnings("serial")
final class DockRoot extends JLayeredPane {
  private final DockSpace space;
  private final int key;
  private final @Nullable JComponent center;
  private final Map<Integer, TabGroup> groups = new HashMap<>();
  private final List<DividerHandle> dividers = new ArrayList<>();
  private final DropHint hint = new DropHint();
  private @Nullable TabGroup flyout;

  DockRoot(DockSpace space, int key, @Nullable JComponent center) {
    this.space = space;
    this.key = key;
    this.center = center;
    if (center != null) {
      add(center);
    }
    add(hint, DRAG_LAYER);
  }

  int key() {
    return key;
  }

  private Geometry geometry(String alsoShown) {
    return new Geometry(
        space.layout().root(key),
        new Rectangle(getSize()),
        id -> id.equals(alsoShown) || space.shows(id, key));
  }

  void refresh() {
    refreshFlyout();
    Map<Integer, TabGroup> stale = new HashMap<>(groups);
    for (Tabs tabs : space.layout().root(key).groups()) {
      List<DockPanel> panels = new ArrayList<>();
      for (String id : tabs.panels()) {
        if (space.shows(id, key)) {
          panels.add(space.owner().panel(id));
        }
      }
      if (!panels.isEmpty()) {
        TabGroup group = stale.remove(tabs.key());
        if (group == null) {
          group = new TabGroup(space);
          groups.put(tabs.key(), group);
          add(group);
        }
        group.show(panels, tabs.selected());
      }
    }
    stale.forEach(
        (groupKey, group) -> {
          groups.remove(groupKey);
          discard(group);
        });
    doLayout();
    revalidate();
    repaint();
  }

  private void refreshFlyout() {
    DockPanel panel =
        key == Layout.MAIN && !space.flownOut().isEmpty()
            ? space.owner().panel(space.flownOut())
            : null;
    if (panel != null) {
      if (flyout == null) {
        flyout = new TabGroup(space);
        flyout.setBorder(new ThemeLine(1, 1, 1, 1));
        add(flyout, MODAL_LAYER);
      }
      flyout.show(List.of(panel), panel.id());
    } else if (flyout != null) {
      discard(flyout);
      flyout = null;
    }
  }

  private void discard(TabGroup group) {
    group.show(List.of(), "");
    remove(group);
  }

  /** Lets go of every panel, for a window that closes. */
  void clear() {
    groups.values().forEach(this::discard);
    groups.clear();
  }

  @Override
  public void doLayout() {
    Geometry geometry = geometry("");
    groups.forEach(
        (groupKey, group) ->
            group.setBounds(geometry.groups().getOrDefault(groupKey, new Rectangle())));
    if (center != null) {
      center.setVisible(groups.isEmpty() || geometry.groups().containsKey(Node.CENTER));
      center.setBounds(geometry.groups().getOrDefault(Node.CENTER, new Rectangle(getSize())));
    }
    while (dividers.size() > geometry.dividers().size()) {
      remove(dividers.remove(dividers.size() - 1));
    }
    for (int i = 0; i < geometry.dividers().size(); i++) {
      if (i == dividers.size()) {
        dividers.add(new DividerHandle(space, key));
        add(dividers.get(i), PALETTE_LAYER);
      }
      dividers.get(i).place(geometry.dividers().get(i));
    }
    if (flyout != null) {
      // It covers the room that it would have if it were docked.
      int home = space.layout().next(space.flownOut(), null).group();
      flyout.setBounds(geometry(space.flownOut()).groups().getOrDefault(home, new Rectangle()));
    }
  }

  /** A place to drop a tab, and the rectangle that shows it. */
  record Drop(Place place, Rectangle outline) {}

  /** Empty in the middle of the center, where nothing docks. */
  Optional<Drop> dropAt(Point point) {
    Rectangle all = new Rectangle(getSize());
    Optional<Side> edge = sideNear(point, all, UIScale.scale(12), UIScale.scale(12));
    if (edge.isPresent()) {
      return Optional.of(beside(Place.edge(key, edge.get()), edge.get(), all));
    }
    for (Map.Entry<Integer, Rectangle> cell : geometry("").groups().entrySet()) {
      Rectangle area = cell.getValue();
      if (area.contains(point)) {
        TabGroup group = groups.get(cell.getKey());
        if (group != null && point.y < area.y + group.stripHeight()) {
          return Optional.of(amongTabs(cell.getKey(), group, point));
        }
        Optional<Side> side = sideNear(point, area, area.width / 4, area.height / 4);
        if (side.isPresent()) {
          return Optional.of(
              beside(new Place(key, cell.getKey(), side.get(), ""), side.get(), area));
        }
        return group == null
            ? Optional.empty()
            : Optional.of(new Drop(new Place(key, cell.getKey(), null, ""), area));
      }
    }
    // All its panels may be floating, and must be able to come back.
    return groups.isEmpty()
        ? Optional.of(new Drop(Place.edge(key, Side.LEFT), all))
        : Optional.empty();
  }

  private static Drop beside(Place place, Side side, Rectangle area) {
    return new Drop(place, side.of(area, place.share()));
  }

  private Drop amongTabs(int groupKey, TabGroup group, Point point) {
    int x = group.getX();
    String before = "";
    for (int i = 0; i < group.getTabCount() && before.isEmpty(); i++) {
      Rectangle tab = SwingUtilities.convertRectangle(group, group.getBoundsAt(i), this);
      before = point.x < tab.getCenterX() ? group.panelAt(i).id() : "";
      x = before.isEmpty() ? tab.x + tab.width : tab.x;
    }
    return new Drop(
        new Place(key, groupKey, null, before),
        new Rectangle(
            Math.max(group.getX(), x - 2), group.getY(), UIScale.scale(4), group.stripHeight()));
  }

  private static Optional<Side> sideNear(Point point, Rectangle area, int reachX, int reachY) {
    ToDoubleFunction<Side> distance =
        side ->
            switch (side) {
              case LEFT -> (point.x - area.getMinX()) / reachX;
              case RIGHT -> (area.getMaxX() - point.x) / reachX;
              case TOP -> (point.y - area.getMinY()) / reachY;
              case BOTTOM -> (area.getMaxY() - point.y) / reachY;
            };
    return Stream.of(Side.values())
        .min(Comparator.comparingDouble(distance))
        .filter(side -> distance.applyAsDouble(side) < 1);
  }

  /** An empty rectangle hides the hint. */
  void showHint(Rectangle outline) {
    hint.setBounds(outline);
  }

  private static final class DropHint extends JComponent {
    @Override
    protected void paintComponent(Graphics g) {
      Color accent = UIManager.getColor("Component.accentColor");
      g.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 60));
      g.fillRect(0, 0, getWidth(), getHeight());
      g.setColor(accent);
      g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
    }
  }
}
