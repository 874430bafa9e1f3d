package dev.graft.queryui.pictures;

import dev.graft.query.api.Element;
import dev.graft.workbench.api.Widgets;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;

/**
 * Boxes and arrows. It fits its room as far as it stays legible; Ctrl with the wheel, + and - zoom.
 */
@SuppressWarnings("serial")
final class Graph extends Picture {
  private static final double MIN_FIT = 0.75;
  private static final double STEP = 1.15;

  private final GraphLayout layout;
  private final Clicks clicks;
  private final Set<Element> tangled = new HashSet<>();
  private double zoom;
  private AffineTransform spotsAt = new AffineTransform();
  private List<Spot> spots = List.of();

  Graph(GraphLayout layout, Clicks clicks) {
    super("Dependency graph");
    this.layout = layout;
    this.clicks = clicks;
    layout.graph().tangles().forEach(tangled::addAll);
    addMouseWheelListener(
        event -> {
          if (event.isControlDown() || event.isMetaDown()) {
            zoomBy(Math.pow(STEP, -event.getPreciseWheelRotation()), event.getPoint());
          } else {
            getParent().dispatchEvent(SwingUtilities.convertMouseEvent(this, event, getParent()));
          }
        });
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            // The corners of a large graph are empty, so the view starts in its middle.
            removeComponentListener(this);
            Rectangle view = getVisibleRect();
            view.setLocation((getWidth() - view.width) / 2, (getHeight() - view.height) / 2);
            scrollRectToVisible(view);
          }
        });
    Widgets.onKey(this, "typed +", () -> zoomBy(STEP, centre()));
    Widgets.onKey(this, "typed -", () -> zoomBy(1 / STEP, centre()));
  }

  private Point centre() {
    return new Point((int) getVisibleRect().getCenterX(), (int) getVisibleRect().getCenterY());
  }

  /** What is at {@code fixed} stays there. */
  private void zoomBy(double factor, Point fixed) {
    AffineTransform before = toScreen();
    Point2D spot =
        new Point2D.Double(
            (fixed.x - before.getTranslateX()) / scale(),
            (fixed.y - before.getTranslateY()) / scale());
    Rectangle view = getVisibleRect();
    zoom = Math.max(0.15, Math.min(3, scale() * factor));
    invalidate();
    SwingUtilities.getAncestorOfClass(JScrollPane.class, this).validate();
    Point2D moved = toScreen().transform(spot, null);
    Rectangle now = getVisibleRect();
    now.setLocation(view.x + (int) moved.getX() - fixed.x, view.y + (int) moved.getY() - fixed.y);
    scrollRectToVisible(now);
    repaint();
  }

  private double scale() {
    // Of the scroll pane, whose size does not change when its bars come and go.
    Container room = SwingUtilities.getAncestorOfClass(JScrollPane.class, this);
    return zoom > 0
        ? zoom
        : room == null
            ? 1
            : Math.max(
                MIN_FIT,
                Math.min(
                    1,
                    Math.min(
                        (room.getWidth() - 20) / layout.width(),
                        (room.getHeight() - 20) / layout.height())));
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension((int) (layout.width() * scale()), (int) (layout.height() * scale()));
  }

  private AffineTransform toScreen() {
    double scale = scale();
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        Math.max(0, (getWidth() - layout.width() * scale) / 2),
        Math.max(0, (getHeight() - layout.height() * scale) / 2));
  }

  private static Path2D path(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    for (int i = 1; i < points.size() - 1; i++) {
      Point2D corner = points.get(i);
      Point2D before = toward(corner, points.get(i - 1));
      Point2D after = toward(corner, points.get(i + 1));
      path.lineTo(before.getX(), before.getY());
      path.quadTo(corner.getX(), corner.getY(), after.getX(), after.getY());
    }
    path.lineTo(points.get(points.size() - 1).getX(), points.get(points.size() - 1).getY());
    return path;
  }

  private static Point2D toward(Point2D from, Point2D to) {
    double share = Math.min(0.5, 12 / Math.max(1, from.distance(to)));
    return new Point2D.Double(
        from.getX() + (to.getX() - from.getX()) * share,
        from.getY() + (to.getY() - from.getY()) * share);
  }

  @Override
  List<Spot> spots() {
    AffineTransform transform = toScreen();
    if (spots.isEmpty() || !transform.equals(spotsAt)) {
      List<Spot> all = new ArrayList<>();
      layout
          .routes()
          .forEach(
              (edge, points) ->
                  all.add(
                      clicks.on(
                          layout.graph(),
                          edge,
                          new BasicStroke(8)
                              .createStrokedShape(
                                  transform.createTransformedShape(path(points))))));
      layout
          .boxes()
          .forEach(
              (index, box) -> {
                Element node = layout.graph().nodes().get(index);
                all.add(clicks.on(node, transform.createTransformedShape(box), node::fullName));
              });
      spots = all;
      spotsAt = transform;
    }
    return spots;
  }

  @Override
  void draw(Graphics2D g, Palette palette) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.transform(toScreen());
    List<Element> nodes = layout.graph().nodes();
    layout
        .routes()
        .forEach(
            (edge, points) -> {
              boolean marked =
                  isSelected(edge)
                      || isSelected(nodes.get(edge.user()))
                      || isSelected(nodes.get(edge.used()));
              Color colour =
                  edge.cyclic() ? palette.cycle() : marked ? palette.use() : palette.quiet();
              g.setColor(
                  marked || (selection() == null && edge.used() < edge.user())
                      ? colour
                      : palette.tint(colour, selection() == null ? 0.65 : 0.3));
              g.setStroke(
                  new BasicStroke(
                      (float) (1 + Math.min(2, Math.log10(Math.max(1, edge.weight())) * 0.7))));
              g.draw(path(points));
              g.fill(arrowHead(points));
            });
    layout
        .boxes()
        .forEach(
            (index, box) -> {
              Color colour = tangled.contains(nodes.get(index)) ? palette.cycle() : palette.use();
              Shape shape =
                  new RoundRectangle2D.Double(
                      box.getX(), box.getY(), box.getWidth(), box.getHeight(), 9, 9);
              g.setColor(palette.tint(colour, isSelected(nodes.get(index)) ? 0.4 : 0.14));
              g.fill(shape);
              g.setColor(colour);
              g.setStroke(new BasicStroke(isSelected(nodes.get(index)) ? 2 : 1));
              g.draw(shape);
              g.setColor(palette.ink());
              String label = layout.labels().get(index);
              g.drawString(
                  label,
                  (float) (box.getCenterX() - g.getFontMetrics().stringWidth(label) / 2.0),
                  (float) box.getCenterY() + g.getFontMetrics().getAscent() / 2f - 1);
            });
  }

  private static Shape arrowHead(List<Point2D> points) {
    Point2D tip = points.get(points.size() - 1);
    Point2D from = points.get(points.size() - 2);
    AffineTransform turn = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    turn.rotate(tip.getX() - from.getX(), tip.getY() - from.getY());
    return turn.createTransformedShape(new Polygon(new int[] {1, -9, -9}, new int[] {0, -4, 4}, 3));
  }
}
