package dev.graft.workbench.layout;

import dev.graft.workbench.layout.Node.Split;
import dev.graft.workbench.layout.Node.Tabs;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The rectangles that a tree comes to in an area, when only some of its panels show. */
public final class Geometry {
  private static final int SMALLEST = 40;

  /**
   * The line between two parts.
   *
   * @param area what both parts share
   */
  public record Divider(String route, Split split, Rectangle area, Rectangle line) {}

  private final Predicate<String> shows;
  private final Map<Integer, Rectangle> groups = new LinkedHashMap<>();
  private final List<Divider> dividers = new ArrayList<>();

  public Geometry(Node root, Rectangle area, Predicate<String> shows) {
    this.shows = shows;
    if (root.has(shows, true)) {
      arrange(root, "", area);
    }
  }

  /** By the keys of the groups that show, and {@link Node#CENTER}. */
  public Map<Integer, Rectangle> groups() {
    return groups;
  }

  public List<Divider> dividers() {
    return dividers;
  }

  private void arrange(Node node, String route, Rectangle area) {
    if (!(node instanceof Split split)) {
      groups.put(node instanceof Tabs tabs ? tabs.key() : Node.CENTER, area);
    } else if (!split.first().has(shows, true)) {
      arrange(split.second(), route + "1", area);
    } else if (!split.second().has(shows, true)) {
      arrange(split.first(), route + "0", area);
    } else {
      int room = split.beside() ? area.width : area.height;
      int margin = Math.min(SMALLEST, room / 2);
      int first = Math.max(margin, Math.min(room - margin, (int) Math.round(room * split.ratio())));
      dividers.add(new Divider(route, split, area, slice(area, split, first, 1)));
      arrange(split.first(), route + "0", slice(area, split, 0, first));
      arrange(
          split.second(),
          route + "1",
          slice(area, split, first + 1, Math.max(0, room - first - 1)));
    }
  }

  private static Rectangle slice(Rectangle area, Split split, int from, int length) {
    return split.beside()
        ? new Rectangle(area.x + from, area.y, length, area.height)
        : new Rectangle(area.x, area.y + from, area.width, length);
  }

  /** Moves and shrinks a window so that it lies on the screen that holds most of it. */
  public static Rectangle onScreen(Rectangle window, List<Rectangle> screens) {
    Rectangle best = screens.get(0);
    long covered = 0;
    for (Rectangle screen : screens) {
      covered += overlap(window, screen);
      best = overlap(window, screen) > overlap(window, best) ? screen : best;
    }
    if (covered >= (long) window.width * window.height) {
      return window; // It may span two screens on purpose.
    }
    int width = Math.min(window.width, best.width);
    int height = Math.min(window.height, best.height);
    return new Rectangle(
        Math.max(best.x, Math.min(window.x, best.x + best.width - width)),
        Math.max(best.y, Math.min(window.y, best.y + best.height - height)),
        width,
        height);
  }

  private static long overlap(Rectangle a, Rectangle b) {
    Rectangle common = a.intersection(b);
    return common.isEmpty() ? 0 : (long) common.width * common.height;
  }
}
