package dev.graft.queryui.pictures;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Packages or assemblies by instability and abstractness, with the main sequence between the
 * corners.
 */
@SuppressWarnings("serial")
final class Plot extends Picture {
  private static final double FAR = 0.7;

  /** One dot; {@code types} gives its size. */
  record Dot(Element element, double instability, double abstractness, double types) {
    double distance() {
      return Math.abs(instability + abstractness - 1);
    }
  }

  private final List<Dot> dots;
  private final List<String> labels;
  private final Clicks clicks;

  Plot(List<Dot> dots, Clicks clicks) {
    super("Abstractness and instability");
    // Small ones last, so that none is buried.
    this.dots = dots.stream().sorted(Comparator.comparingDouble(dot -> -dot.types())).toList();
    this.clicks = clicks;
    labels = labels(this.dots.stream().map(Dot::element).toList());
  }

  private Rectangle frame() {
    int line = getFontMetrics(getFont()).getHeight();
    int height = Math.max(40, getHeight() - 5 * line);
    int width = Math.max(40, Math.min(getWidth() - 8 * line, 2 * height));
    return new Rectangle(Math.max(4 * line, (getWidth() - width) / 2), line + 4, width, height);
  }

  private Point at(double instability, double abstractness) {
    Rectangle frame = frame();
    return new Point(
        (int) (frame.x + frame.width * instability),
        (int) (frame.y + frame.height * (1 - abstractness)));
  }

  @Override
  List<Spot> spots() {
    List<Spot> spots = new ArrayList<>();
    Map<Point, Integer> taken = new HashMap<>();
    for (Dot dot : dots) {
      Point centre = at(dot.instability(), dot.abstractness());
      // Equal values are common, and would hide each other; later ones spiral around the first.
      int equal = taken.merge(centre, 1, Integer::sum) - 1;
      double radius = Math.min(13, 4 + Math.sqrt(dot.types()) / 1.6);
      double away = 6 * Math.sqrt(equal);
      Shape shape =
          new Ellipse2D.Double(
              centre.x + away * Math.cos(equal * 2.4) - radius,
              centre.y + away * Math.sin(equal * 2.4) - radius,
              2 * radius,
              2 * radius);
      spots.add(
          clicks.on(
              dot.element(),
              shape,
              () ->
                  dot.element().label()
                      + ": instability "
                      + Answer.text(dot.instability())
                      + ", abstractness "
                      + Answer.text(dot.abstractness())
                      + ", distance "
                      + Answer.text(dot.distance())));
    }
    return spots;
  }

  @Override
  void draw(Graphics2D g, Palette palette) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    List<Rectangle> occupied = new ArrayList<>();
    drawAxes(g, palette, occupied);
    List<Spot> spots = spots();
    for (int i = 0; i < dots.size(); i++) {
      Color colour = dots.get(i).distance() > FAR ? palette.cycle() : palette.use();
      boolean selected = isSelected(dots.get(i).element());
      g.setColor(palette.tint(colour, selected ? 1 : 0.5));
      g.fill(spots.get(i).shape());
      g.setColor(selected ? palette.ink() : colour);
      g.draw(spots.get(i).shape());
      occupied.add(spots.get(i).shape().getBounds());
    }
    g.setColor(palette.ink());
    g.setFont(getFont().deriveFont(getFont().getSize2D() * 0.9f));
    for (int i = 0; i < dots.size(); i++) {
      drawLabel(g, labels.get(i), spots.get(i).shape().getBounds(), occupied);
    }
  }

  /** Right, left or above, wherever there is room. The tooltip names the rest. */
  private void drawLabel(Graphics2D g, String text, Rectangle dot, List<Rectangle> occupied) {
    int width = g.getFontMetrics().stringWidth(text);
    int height = g.getFontMetrics().getAscent() + 2;
    int middle = (int) dot.getCenterY() - height / 2;
    for (Point corner :
        List.of(
            new Point(dot.x + dot.width + 3, middle),
            new Point(dot.x - width - 3, middle),
            new Point((int) dot.getCenterX() - width / 2, dot.y - height - 1))) {
      Rectangle box = new Rectangle(corner, new Dimension(width, height));
      if (box.x > frame().x
          && box.getMaxX() < getWidth()
          && occupied.stream().noneMatch(box::intersects)) {
        g.drawString(text, box.x, box.y + height - 3);
        occupied.add(box);
        return;
      }
    }
  }

  private void drawAxes(Graphics2D g, Palette palette, List<Rectangle> occupied) {
    Rectangle frame = frame();
    FontMetrics metrics = g.getFontMetrics();
    int line = metrics.getHeight();
    g.setColor(palette.tint(palette.cycle(), 0.12));
    g.fill(polygon(at(0, 0), at(1 - FAR, 0), at(0, 1 - FAR)));
    g.fill(polygon(at(1, 1), at(FAR, 1), at(1, FAR)));
    for (double tick = 0; tick <= 1; tick += 0.25) {
      Point point = at(tick, tick);
      String text = Answer.text(tick);
      g.setColor(palette.line());
      g.drawLine(point.x, frame.y, point.x, frame.y + frame.height);
      g.drawLine(frame.x, point.y, frame.x + frame.width, point.y);
      g.setColor(palette.quiet());
      g.drawString(
          text, point.x - metrics.stringWidth(text) / 2, frame.y + frame.height + line + 10);
      g.drawString(text, frame.x - metrics.stringWidth(text) - 16, point.y + line / 3);
    }
    g.drawLine(frame.x, frame.y, frame.x + frame.width, frame.y + frame.height);
    Map.of(
            "Zone of pain",
            new Point(frame.x + 16, frame.y + frame.height - 16),
            "Zone of uselessness",
            new Point(
                frame.x + frame.width - metrics.stringWidth("Zone of uselessness") - 16,
                frame.y + line + 6),
            "Main sequence",
            at(0.17, 0.85))
        .forEach(
            (text, point) -> {
              g.drawString(text, point.x, point.y);
              occupied.add(
                  new Rectangle(
                      point.x, point.y - metrics.getAscent(), metrics.stringWidth(text), line));
            });
    g.setColor(palette.ink());
    g.drawString(
        "Instability",
        (int) frame.getCenterX() - metrics.stringWidth("Instability") / 2,
        frame.y + frame.height + 2 * line + 14);
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(
        frame.x - metrics.stringWidth("0.00") - 24,
        frame.getCenterY() + metrics.stringWidth("Abstractness") / 2.0);
    turned.rotate(-Math.PI / 2);
    turned.drawString("Abstractness", 0, 0);
    turned.dispose();
  }

  private static Polygon polygon(Point... corners) {
    Polygon polygon = new Polygon();
    for (Point corner : corners) {
      polygon.addPoint(corner.x, corner.y);
    }
    return polygon;
  }
}
