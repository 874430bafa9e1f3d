package dev.graft.workbench.dock;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.layout.Geometry;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.Layout.Floating;
import dev.graft.workbench.layout.Place;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** A set of panels with their layout: the pads of the window, or the editors in their area. */
public final class DockSpace {
  /** What the owner of the panels decides. */
  public interface Owner {
    /** Null for a panel whose addin is away. */
    @Nullable DockPanel panel(String id);

    /** Adds menus and buttons to a new group of tabs. */
    void decorate(JTabbedPane tabs, Supplier<DockPanel> selected);

    /** The user has turned to a panel. */
    void activated(DockPanel panel);
  }

  private final Window window;
  private final Owner owner;
  private final DockRoot main;
  private final AutoHideBars bars;
  private final Map<Integer, FloatingWindow> windows = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();
  private Layout layout = Layout.EMPTY;
  private String flownOut = "";

  /** {@code center} stands at the layout's center, or fills the space while there is no panel. */
  public DockSpace(Window window, Owner owner, JComponent center) {
    this.window = window;
    this.owner = owner;
    main = new DockRoot(this, Layout.MAIN, center);
    bars = new AutoHideBars(this, main);
  }

  public JComponent component() {
    return bars.component();
  }

  public Layout layout() {
    return layout;
  }

  /** Calls {@code listener} after each change of the layout. */
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  public void setLayout(Layout next) {
    layout = next;
    if (!isAutoHidden(flownOut)) {
      flownOut = "";
    }
    refresh();
    listeners.fire();
  }

  /** Draws the layout again, after panels have come, gone or changed their titles. */
  public void refresh() {
    Map<Integer, FloatingWindow> stale = new HashMap<>(windows);
    main.refresh();
    bars.refresh();
    for (Floating floating : layout.floating()) {
      if (floating.root().has(id -> shows(id, floating.key()), false)) {
        stale.remove(floating.key());
        windows
            .computeIfAbsent(floating.key(), key -> new FloatingWindow(this, window, key))
            .refresh(floating.bounds());
      }
    }
    stale.forEach(
        (key, gone) -> {
          windows.remove(key);
          gone.dispose();
        });
  }

  /** Opens a panel, brings its tab to the front, and gives it the keyboard if asked. */
  public void show(DockPanel panel, boolean focus) {
    if (layout.autoHidden().contains(panel.id())) {
      flownOut = panel.id();
    }
    setLayout(layout.withClosed(panel.id(), false).select(panel.id()));
    if (focus) {
      owner.activated(panel);
      panel.focus();
    }
  }

  public void move(DockPanel panel, Place place) {
    layout = layout.move(panel.id(), place);
    show(panel, true);
  }

  /**
   * Gives a panel a window of its own, with its corner at a point of the screen if one is given.
   */
  public void makeFloating(DockPanel panel, @Nullable Point corner) {
    JComponent host = panel.host();
    Point at =
        corner != null
            ? corner
            : host.isShowing() ? host.getLocationOnScreen() : window.getLocation();
    int width = Math.max(UIScale.scale(360), Math.min(host.getWidth(), UIScale.scale(800)));
    int height = Math.max(UIScale.scale(260), Math.min(host.getHeight(), UIScale.scale(560)));
    layout = layout.floated(panel.id(), new Rectangle(at.x, at.y, width, height));
    show(panel, true);
  }

  public void dock(DockPanel panel) {
    layout = layout.docked(panel.id());
    show(panel, true);
  }

  /** Gives a panel more room, or less, at the dividers nearest to it. */
  public void grow(DockPanel panel, double amount) {
    int key = layout.windowOf(panel.id());
    Geometry.Divider nearest = null;
    for (Geometry.Divider divider :
        new Geometry(layout.root(key), main.getBounds(), id -> shows(id, key)).dividers()) {
      nearest = divider.split().has(panel.id()) ? divider : nearest;
    }
    if (nearest != null) {
      double ratio =
          nearest.split().ratio() + (nearest.split().first().has(panel.id()) ? amount : -amount);
      setLayout(layout.withRatio(key, nearest.route(), Math.max(0.05, Math.min(0.95, ratio))));
    }
  }

  /** Folds an auto-hidden panel away, unless it is {@code except}. */
  public void foldAway(@Nullable DockPanel except) {
    if (!flownOut.isEmpty() && (except == null || !except.id().equals(flownOut))) {
      flownOut = "";
      refresh();
    }
  }

  /** The panels whose tabs are in front, from the top left. */
  public List<DockPanel> showing() {
    List<DockPanel> panels = new ArrayList<>();
    for (String id : layout.panels()) {
      DockPanel panel = owner.panel(id);
      if (panel != null && panel.host().isShowing()) {
        panels.add(panel);
      }
    }
    return panels;
  }

  Owner owner() {
    return owner;
  }

  Window window() {
    return window;
  }

  String flownOut() {
    return flownOut;
  }

  boolean isAutoHidden(String id) {
    return layout.autoHidden().contains(id) && isOpen(id);
  }

  boolean shows(String id, int windowKey) {
    return isOpen(id) && !layout.autoHidden().contains(id) && layout.windowOf(id) == windowKey;
  }

  private boolean isOpen(String id) {
    return !layout.closed().contains(id) && owner.panel(id) != null;
  }

  /** The floating ones first, since they lie on top. */
  List<DockRoot> roots() {
    List<DockRoot> roots = new ArrayList<>();
    windows.values().forEach(floating -> roots.add(0, floating.root()));
    roots.add(main);
    return roots;
  }
}
