package dev.graft.queryui.pictures;

import dev.graft.query.api.Element;
import dev.graft.workbench.api.Widgets;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** What the pictures share: spots that answer to the mouse and to the keys. */
@SuppressWarnings("serial")
abstract class Picture extends JComponent implements Accessible {
  private @Nullable Spot selected;
  private Point grabbed = new Point();

  Picture(String name) {
    setFocusable(true);
    setOpaque(true);
    setToolTipText("");
    getAccessibleContext().setAccessibleName(name);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            grabbed = event.getPoint();
            // The first click may have opened a pad, and so moved what is under the pointer.
            if (event.getClickCount() == 2 && selected != null) {
              selected.open().run();
            } else if (SwingUtilities.isLeftMouseButton(event)) {
              choose(spotAt(event.getPoint()));
              act(Spot::select);
            }
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            Rectangle view = getVisibleRect();
            view.translate(grabbed.x - event.getX(), grabbed.y - event.getY());
            scrollRectToVisible(view);
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            setCursor(
                spotAt(event.getPoint()) == null
                    ? null
                    : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    Widgets.onKey(this, "LEFT", () -> step(-1, 0));
    Widgets.onKey(this, "RIGHT", () -> step(1, 0));
    Widgets.onKey(this, "UP", () -> step(0, -1));
    Widgets.onKey(this, "DOWN", () -> step(0, 1));
    Widgets.onKey(this, "SPACE", () -> act(Spot::select));
    Widgets.onKey(this, "ENTER", () -> act(Spot::open));
  }

  /** As the picture is laid out now; later ones lie on top. */
  abstract List<Spot> spots();

  abstract void draw(Graphics2D g, Palette palette);

  final boolean isSelected(Object subject) {
    return selected != null && selected.subject().equals(subject);
  }

  final @Nullable Object selection() {
    return selected == null ? null : selected.subject();
  }

  private void act(Function<Spot, Runnable> action) {
    if (selected != null) {
      action.apply(selected).run();
    }
  }

  private @Nullable Spot spotAt(Point point) {
    Spot found = null;
    for (Spot spot : spots()) {
      found = spot.shape().contains(point) ? spot : found;
    }
    return found;
  }

  private void choose(@Nullable Spot spot) {
    selected = spot;
    getAccessibleContext().setAccessibleDescription(spot == null ? null : spot.text().get());
    repaint();
  }

  /** To the nearest spot in a direction. */
  private void step(int right, int down) {
    List<Spot> spots = spots();
    Rectangle2D from =
        spots.stream()
            .filter(spot -> isSelected(spot.subject()))
            .map(spot -> spot.shape().getBounds2D())
            .findFirst()
            .orElse(null);
    Spot best = from == null && !spots.isEmpty() ? spots.get(0) : null;
    double least = Double.MAX_VALUE;
    for (Spot spot : from == null ? List.<Spot>of() : spots) {
      Rectangle2D to = spot.shape().getBounds2D();
      double dx = to.getCenterX() - Objects.requireNonNull(from).getCenterX();
      double dy = to.getCenterY() - from.getCenterY();
      double ahead = dx * right + dy * down;
      double cost = ahead + 3 * Math.abs(dx * down + dy * right);
      if (ahead > 0.5 && cost < least) {
        least = cost;
        best = spot;
      }
    }
    if (best != null) {
      choose(best);
      reveal(best.shape().getBounds());
    }
  }

  void reveal(Rectangle area) {
    scrollRectToVisible(area);
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    Spot spot = spotAt(event.getPoint());
    return spot == null ? null : Widgets.plain(spot.text().get());
  }

  @Override
  public final Font getFont() {
    return UIManager.getFont("Label.font");
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Palette palette = Palette.now();
    g.setColor(palette.paper());
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setFont(getFont());
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    draw(g, palette);
    g.dispose();
  }

  @Override
  public final AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            @Override
            public AccessibleRole getAccessibleRole() {
              return AccessibleRole.CANVAS;
            }
          };
    }
    return accessibleContext;
  }

  /** The text, shortened at its start until it fits, since names differ at their ends. */
  static String fitted(String text, FontMetrics metrics, double width) {
    int cut = 0;
    while (cut < text.length()
        && metrics.stringWidth((cut == 0 ? "" : "…") + text.substring(cut)) > width) {
      cut++;
    }
    return cut == 0 ? text : cut >= text.length() - 2 ? "" : "…" + text.substring(cut);
  }

  /** Their labels; those of packages without the start that nearly all share. */
  static List<String> labels(List<Element> elements) {
    Map<String, Integer> counts = new HashMap<>();
    for (Element element : elements) {
      String name = element.label();
      for (int dot = name.indexOf('.');
          dot > 0 && element.kind() == Element.Kind.PACKAGE;
          dot = name.indexOf('.', dot + 1)) {
        counts.merge(name.substring(0, dot + 1), 1, Integer::sum);
      }
    }
    String shared =
        counts.keySet().stream()
            .filter(prefix -> counts.getOrDefault(prefix, 0) > Math.max(1, elements.size() / 2))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    return elements.stream().map(Element::label).map(name -> shortened(name, shared)).toList();
  }

  private static String shortened(String name, String shared) {
    if (shared.isEmpty() || !(name.replace(" (tests)", "") + '.').startsWith(shared)) {
      return name;
    }
    // The package that is the shared start keeps its last part.
    return name.substring(
        name.startsWith(shared) ? shared.length() - 1 : name.lastIndexOf('.') + 1);
  }
}
