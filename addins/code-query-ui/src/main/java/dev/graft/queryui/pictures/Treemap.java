package dev.graft.queryui.pictures;

import dev.graft.query.api.Element;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Methods or types as rectangles within their packages: one metric is their area, another their
 * colour.
 */
@SuppressWarnings("serial")
final class Treemap extends Picture {
  private final List<Tile> packages;
  private final List<String> labels;
  private final Metric size;
  private final Metric colour;
  private final Element.Kind leaves;
  private final Clicks clicks;
  private final List<Spot> spots = new ArrayList<>();
  private Dimension arranged = new Dimension();

  Treemap(List<Tile> packages, Element.Kind leaves, Metric size, Metric colour, Clicks clicks) {
    super("Treemap");
    this.packages = packages;
    this.leaves = leaves;
    this.size = size;
    this.colour = colour;
    this.clicks = clicks;
    labels = labels(packages.stream().map(tile -> tile.element).toList());
  }

  private int lineHeight() {
    return getFontMetrics(getFont()).getHeight() + 2;
  }

  @Override
  List<Spot> spots() {
    if (!getSize().equals(arranged)) {
      arranged = getSize();
      spots.clear();
      arrange(
          packages, new Rectangle2D.Double(4, 2, getWidth() - 8, getHeight() - 12 - lineHeight()));
    }
    return spots;
  }

  private void arrange(List<Tile> tiles, Rectangle2D room) {
    Tile.arrange(tiles, room);
    for (Tile tile : tiles) {
      Rectangle2D box = tile.box;
      String name = tile.element.label();
      spots.add(
          clicks.on(
              tile.element,
              box,
              () ->
                  name
                      + ": "
                      + size.member()
                      + " "
                      + Math.round(tile.size)
                      + (Double.isNaN(tile.value) || size.equals(colour)
                          ? ""
                          : ", " + colour.member() + " " + Math.round(tile.value))));
      double gap =
          Math.min(
              tile.element.kind() == Element.Kind.PACKAGE ? 2 : 1,
              Math.min(box.getWidth(), box.getHeight()) / 8);
      double heading = hasHeading(tile) ? lineHeight() : gap;
      arrange(
          tile.parts,
          new Rectangle2D.Double(
              box.getX() + gap,
              box.getY() + heading,
              box.getWidth() - 2 * gap,
              box.getHeight() - heading - gap));
    }
  }

  private boolean hasHeading(Tile tile) {
    return !tile.parts.isEmpty()
        && tile.box.getWidth() > 3 * lineHeight()
        && tile.box.getHeight()
            > (tile.element.kind() == Element.Kind.PACKAGE ? 2.5 : 4) * lineHeight();
  }

  @Override
  void draw(Graphics2D g, Palette palette) {
    List<Spot> all = spots();
    Font small = getFont().deriveFont(getFont().getSize2D() * 0.85f);
    for (int i = 0; i < packages.size(); i++) {
      g.setFont(small);
      caption(g, packages.get(i), labels.get(i), palette.ink());
      packages.get(i).parts.forEach(tile -> drawTile(g, palette, tile));
    }
    g.setColor(palette.ink());
    g.setStroke(new BasicStroke(2));
    all.stream().filter(spot -> isSelected(spot.subject())).forEach(spot -> g.draw(spot.shape()));
    drawLegend(g, palette);
  }

  private void drawTile(Graphics2D g, Palette palette, Tile tile) {
    Rectangle2D box = tile.box;
    String label = tile.element.label().replaceFirst("\\(.*", "");
    if (tile.parts.isEmpty()) {
      Color fill =
          Double.isNaN(tile.value)
              ? palette.line()
              : palette.heat((tile.value - colour.good()) / (colour.bad(leaves) - colour.good()));
      double seam = Math.min(box.getWidth(), box.getHeight()) > 3 ? 1 : 0;
      g.setColor(fill);
      g.fill(
          new Rectangle2D.Double(
              box.getX(), box.getY(), box.getWidth() - seam, box.getHeight() - seam));
      caption(
          g,
          tile,
          label.substring(label.lastIndexOf('.') + 1),
          fill.getRed() + 2 * fill.getGreen() > 400 ? Color.BLACK : Color.WHITE);
    } else {
      caption(g, tile, label, palette.quiet());
      tile.parts.forEach(part -> drawTile(g, palette, part));
    }
  }

  private void caption(Graphics2D g, Tile tile, String text, Color ink) {
    Rectangle2D box = tile.box;
    FontMetrics metrics = g.getFontMetrics();
    if (hasHeading(tile)
        || (tile.parts.isEmpty()
            && box.getHeight() > lineHeight()
            && metrics.stringWidth(text) < box.getWidth() - 6)) {
      g.setColor(ink);
      g.drawString(
          fitted(text, metrics, box.getWidth() - 6),
          (int) box.getX() + 3,
          (int) box.getY() + lineHeight() - 5);
    }
  }

  private void drawLegend(Graphics2D g, Palette palette) {
    g.setFont(getFont());
    String start = colour.label() + "  " + Math.round(colour.good());
    int x = 14 + g.getFontMetrics().stringWidth(start);
    int baseline = getHeight() - 9;
    for (int i = 0; i < 120; i++) {
      g.setColor(palette.heat(i / 119.0));
      g.fillRect(x + i, baseline - 10, 1, 11);
    }
    g.setColor(palette.ink());
    g.drawString(start, 8, baseline);
    g.drawString(
        Math.round(colour.bad(leaves)) + (colour.bad(leaves) > colour.good() ? " and more" : ""),
        x + 126,
        baseline);
  }
}
