package dev.graft.workbench.layout;

import dev.graft.workbench.layout.Node.Split;
import dev.graft.workbench.layout.Node.Tabs;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The places of a set of panels. A panel keeps its place in {@code main} while it is closed,
 * floating, auto-hidden or its addin is away, which is how it returns to where it was.
 */
public record Layout(
    Node main, List<Floating> floating, Set<String> closed, Set<String> autoHidden) {
  /** The key of the main window. */
  public static final int MAIN = -1;

  /** No panels and no center. */
  public static final Layout EMPTY = of(new Tabs(0, List.of(), ""));

  // No id can be this: it holds the old place of a panel while the panel is put in its new one.
  private static final String VACATED = "\0";

  /** A window of its own. */
  public record Floating(int key, Rectangle bounds, Node root) {}

  public static Layout of(Node main) {
    return new Layout(main, List.of(), Set.of(), Set.of());
  }

  /** Every panel that has a place, from the top left. */
  public List<String> panels() {
    List<String> panels = new ArrayList<>();
    for (Tabs group : main.groups()) {
      panels.addAll(group.panels());
    }
    return panels;
  }

  /** The key of the window that shows a panel. */
  public int windowOf(String panel) {
    for (Floating window : floating) {
      if (window.root().has(panel)) {
        return window.key();
      }
    }
    return MAIN;
  }

  public Node root(int window) {
    for (Floating other : floating) {
      if (other.key() == window) {
        return other.root();
      }
    }
    return main;
  }

  /** The place of a new tab beside {@code panel}, or at a side of its group. */
  public Place next(String panel, @Nullable Side side) {
    int window = windowOf(panel);
    int group =
        root(window).groups().stream()
            .filter(tabs -> tabs.has(panel))
            .findFirst()
            .orElseThrow()
            .key();
    return new Place(window, group, side, "");
  }

  /** Where a panel's place lies, seen from the center. */
  public Side sideOf(String panel) {
    Node node = main;
    while (node instanceof Split split) {
      boolean panelFirst = split.first().has(panel);
      if (panelFirst != split.first().hasCenter()) {
        return split.beside()
            ? (panelFirst ? Side.LEFT : Side.RIGHT)
            : (panelFirst ? Side.TOP : Side.BOTTOM);
      }
      node = panelFirst ? split.first() : split.second();
    }
    return Side.LEFT;
  }

  /** Gives a new panel a place: in a group at that side if there is one. Nothing gets selected. */
  public Layout add(String panel, Side side) {
    for (Tabs group : main.groups()) {
      if (!group.isEmpty() && sideOf(group.panels().get(0)) == side) {
        return move(panel, new Place(MAIN, group.key(), null, "")).select(group.selected());
      }
    }
    // The left edge is always the outer one, so that widths do not depend on which pad came first.
    if (side == Side.RIGHT
        && main instanceof Split split
        && split.beside()
        && split.second().hasCenter()) {
      Node rest =
          split.second().beside(Tabs.of(freeKey(), panel), side, Place.edge(MAIN, side).share());
      return new Layout(
          new Split(true, split.ratio(), split.first(), rest), floating, closed, autoHidden);
    }
    boolean atEdge = side.isBeside() || !main.hasCenter();
    return move(panel, atEdge ? Place.edge(MAIN, side) : new Place(MAIN, Node.CENTER, side, ""));
  }

  /** Puts a panel, old or new, at a place, where it is open and selected. */
  public Layout move(String panel, Place place) {
    Layout layout = main.has(panel) || place.window() == MAIN ? this : withHome(panel);
    int key = layout.freeKey();
    layout =
        place.window() == MAIN
            ? layout.rename(panel, VACATED)
            : layout.mapFloating(root -> rename(root, panel, VACATED));
    String before = place.before().equals(panel) ? VACATED : place.before();
    return layout
        .mapWindow(place.window(), root -> insert(root, Tabs.of(key, panel), place, before))
        .remove(VACATED)
        .withClosed(panel, false)
        .withAutoHidden(panel, false);
  }

  private Layout withHome(String panel) {
    List<Tabs> groups = main.groups();
    return groups.isEmpty()
        ? add(panel, Side.LEFT)
        : move(panel, new Place(MAIN, groups.get(0).key(), null, ""))
            .select(groups.get(0).selected());
  }

  private static Node insert(Node root, Tabs added, Place place, String before) {
    Side side = place.side();
    if (root.isEmpty()) {
      return added;
    } else if (place.group() == Place.WINDOW && side != null) {
      return root.beside(added, side, place.share());
    }
    return root.map(
        leaf -> {
          if (place.group() != (leaf instanceof Tabs tabs ? tabs.key() : Node.CENTER)) {
            return leaf;
          } else if (side == null && leaf instanceof Tabs tabs) {
            List<String> panels = new ArrayList<>(tabs.panels());
            panels.add(
                panels.contains(before) ? panels.indexOf(before) : panels.size(), added.selected());
            return new Tabs(tabs.key(), List.copyOf(panels), added.selected());
          }
          return leaf.beside(added, Objects.requireNonNull(side), place.share());
        });
  }

  /** Gives a panel a window of its own. */
  public Layout floated(String panel, Rectangle bounds) {
    Layout layout = docked(panel);
    List<Floating> windows = new ArrayList<>(layout.floating);
    windows.add(new Floating(freeKey(), bounds, Tabs.of(freeKey(), panel)));
    return new Layout(layout.main, List.copyOf(windows), layout.closed, layout.autoHidden);
  }

  /** Returns a floating or auto-hidden panel to its place in the main window. */
  public Layout docked(String panel) {
    return mapFloating(root -> remove(root, panel)).withAutoHidden(panel, false).select(panel);
  }

  public Layout remove(String panel) {
    return mapAll(root -> remove(root, panel))
        .withClosed(panel, false)
        .withAutoHidden(panel, false);
  }

  private static Node remove(Node root, String panel) {
    return root.map(
        leaf -> {
          if (!(leaf instanceof Tabs tabs) || !tabs.has(panel)) {
            return leaf;
          }
          List<String> rest = new ArrayList<>(tabs.panels());
          int neighbour = Math.min(rest.indexOf(panel), rest.size() - 2);
          rest.remove(panel);
          return new Tabs(
              tabs.key(),
              List.copyOf(rest),
              !tabs.selected().equals(panel)
                  ? tabs.selected()
                  : neighbour < 0 ? "" : rest.get(neighbour));
        });
  }

  public Layout rename(String from, String to) {
    return mapAll(root -> rename(root, from, to));
  }

  private static Node rename(Node root, String from, String to) {
    UnaryOperator<String> renamed = id -> id.equals(from) ? to : id;
    return root.map(
        leaf ->
            leaf instanceof Tabs tabs && tabs.has(from)
                ? new Tabs(
                    tabs.key(),
                    tabs.panels().stream().map(renamed).toList(),
                    renamed.apply(tabs.selected()))
                : leaf);
  }

  public Layout select(String panel) {
    return mapWindow(
        windowOf(panel),
        root ->
            root.map(
                leaf ->
                    leaf instanceof Tabs tabs && tabs.has(panel)
                        ? new Tabs(tabs.key(), tabs.panels(), panel)
                        : leaf));
  }

  public Layout withRatio(int window, String route, double ratio) {
    return mapWindow(window, root -> root.withRatio(route, ratio));
  }

  public Layout withBounds(int window, Rectangle bounds) {
    return new Layout(
        main,
        floating.stream()
            .map(
                other -> other.key() == window ? new Floating(window, bounds, other.root()) : other)
            .toList(),
        closed,
        autoHidden);
  }

  public Layout withClosed(String panel, boolean isClosed) {
    return new Layout(main, floating, with(closed, panel, isClosed), autoHidden);
  }

  public Layout withAutoHidden(String panel, boolean isHidden) {
    return new Layout(main, floating, closed, with(autoHidden, panel, isHidden));
  }

  private static Set<String> with(Set<String> set, String panel, boolean member) {
    Set<String> changed = new TreeSet<>(set);
    if (member) {
      changed.add(panel);
    } else {
      changed.remove(panel);
    }
    return Collections.unmodifiableSet(changed);
  }

  private Layout mapWindow(int window, UnaryOperator<Node> change) {
    List<Floating> windows = new ArrayList<>();
    for (Floating other : floating) {
      windows.add(
          other.key() == window
              ? new Floating(window, other.bounds(), change.apply(other.root()))
              : other);
    }
    return new Layout(
        window == MAIN ? change.apply(main) : main, List.copyOf(windows), closed, autoHidden);
  }

  private Layout mapFloating(UnaryOperator<Node> change) {
    List<Floating> windows = new ArrayList<>();
    for (Floating window : floating) {
      Node root = change.apply(window.root());
      if (!root.isEmpty()) {
        windows.add(new Floating(window.key(), window.bounds(), root));
      }
    }
    return new Layout(main, List.copyOf(windows), closed, autoHidden);
  }

  private Layout mapAll(UnaryOperator<Node> change) {
    return mapWindow(MAIN, change).mapFloating(change);
  }

  private int freeKey() {
    int highest = 0;
    List<Tabs> groups = new ArrayList<>(main.groups());
    for (Floating window : floating) {
      highest = Math.max(highest, window.key());
      groups.addAll(window.root().groups());
    }
    for (Tabs group : groups) {
      highest = Math.max(highest, group.key());
    }
    return highest + 1;
  }
}
