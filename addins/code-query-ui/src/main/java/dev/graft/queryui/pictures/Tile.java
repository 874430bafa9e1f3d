package dev.graft.queryui.pictures;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of a treemap, laid out by the squarified method of Bruls, Huizing and van Wijk. */
final class Tile {
  final Element element;
  final List<Tile> parts = new ArrayList<>();
  final Rectangle2D box = new Rectangle2D.Double();
  double size;

  /** What colours a leaf; not a number if that is unknown. */
  double value = Double.NaN;

  private boolean adopted;

  Tile(Element element) {
    this.element = element;
  }

  /** The packages of rows of an element, its size and its value, each with all that lies in it. */
  static List<Tile> packagesOf(Answer answer) {
    Map<Element, Tile> tiles = new LinkedHashMap<>();
    for (List<@Nullable Object> row : answer.rows()) {
      Tile part = null;
      for (Element at = (Element) row.get(0);
          at != null && at.kind() != Element.Kind.ASSEMBLY;
          at = at.parent().orElse(null)) {
        Tile tile = tiles.computeIfAbsent(at, Tile::new);
        tile.size += ((Number) Objects.requireNonNull(row.get(1))).doubleValue();
        if (part == null) {
          tile.value = row.get(2) instanceof Number number ? number.doubleValue() : Double.NaN;
        } else if (!part.adopted) {
          part.adopted = true;
          tile.parts.add(part);
        }
        part = tile;
      }
    }
    return tiles.values().stream()
        .filter(tile -> tile.element.kind() == Element.Kind.PACKAGE)
        .toList();
  }

  /** Shares a room among tiles by their sizes, in strips that keep them near to squares. */
  static void arrange(List<Tile> tiles, Rectangle2D room) {
    List<Tile> sorted =
        tiles.stream().sorted(Comparator.comparingDouble(tile -> -tile.size)).toList();
    double scale =
        Math.max(0, room.getWidth())
            * Math.max(0, room.getHeight())
            / sorted.stream().mapToDouble(tile -> tile.size).sum();
    Rectangle2D.Double left =
        new Rectangle2D.Double(room.getX(), room.getY(), room.getWidth(), room.getHeight());
    for (int first = 0; first < sorted.size(); ) {
      double side = Math.max(1e-9, Math.min(left.width, left.height));
      double largest = sorted.get(first).size * scale;
      double area = largest;
      int end = first + 1;
      while (end < sorted.size()
          && worst(largest, sorted.get(end).size * scale, area + sorted.get(end).size * scale, side)
              <= worst(largest, sorted.get(end - 1).size * scale, area, side)) {
        area += sorted.get(end++).size * scale;
      }
      place(sorted.subList(first, end), area / side, side, left);
      first = end;
    }
  }

  private static double worst(double largest, double smallest, double area, double side) {
    return Math.max(side * side * largest / (area * area), area * area / (side * side * smallest));
  }

  private static void place(
      List<Tile> strip, double thickness, double side, Rectangle2D.Double left) {
    double total = strip.stream().mapToDouble(tile -> tile.size).sum();
    boolean upright = left.width >= left.height;
    double offset = 0;
    for (Tile tile : strip) {
      double length = side * tile.size / total;
      if (upright) {
        tile.box.setRect(left.x, left.y + offset, thickness, length);
      } else {
        tile.box.setRect(left.x + offset, left.y, length, thickness);
      }
      offset += length;
    }
    if (upright) {
      left.setRect(left.x + thickness, left.y, left.width - thickness, left.height);
    } else {
      left.setRect(left.x, left.y + thickness, left.width, left.height - thickness);
    }
  }
}
