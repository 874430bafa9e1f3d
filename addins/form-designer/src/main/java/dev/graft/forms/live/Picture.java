package dev.graft.forms.live;

import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Refusal;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridBagLayout;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;

/**
 * A form as its real components laid it out and painted it. Places count from its top left corner.
 */
public final class Picture {
  public static final int MAX_SIZE = 4000;
  private static final int MIN_SIZE = 24;

  /** What was painted at one place: the form, or an open menu over it. */
  public record Layer(String owner, Rectangle bounds, Image image) {}

  private final LiveForm live;
  private final double scale;
  private final List<Layer> layers = new ArrayList<>();
  private final Map<String, Rectangle> bounds = new HashMap<>();
  private final Map<String, Rectangle> tabs = new HashMap<>();
  private final Map<String, Map<Axis, int[]>> edges = new HashMap<>();

  /**
   * Call it within {@link Look#during}.
   *
   * @param open the tabs and menus to show
   * @param host holds the components meanwhile, since they lay out only when they have a peer
   * @param scale the screen's pixels for one of Swing's
   */
  public Picture(Node form, LiveForm live, Set<String> open, Container host, double scale) {
    this.live = live;
    this.scale = scale;
    for (Node node : form.all().toList()) {
      Component component = live.component(node.name()).orElse(null);
      if (component != null
          && open.contains(node.name())
          && component.getParent() instanceof JTabbedPane pane) {
        pane.setSelectedComponent(component);
      } else if (component instanceof JPanel panel
          && !(node.layout() instanceof Layout.Own || node.layout() instanceof Layout.Grid)
          && panel.getComponentCount() == 0
          && !panel.isPreferredSizeSet()) {
        panel.setPreferredSize(
            new Dimension(MIN_SIZE, MIN_SIZE)); // Or nothing could be dropped in it.
      }
    }
    try {
      paint(form, live.surface(), new Point(), host);
      for (Node node :
          form.all()
              .filter(each -> open.contains(each.name()) && bounds(each.name()).isPresent())
              .toList()) {
        openMenu(node, open, host);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new Refusal("The form cannot be drawn. " + Values.describe(e));
    }
  }

  private void openMenu(Node node, Set<String> open, Container host) {
    if (live.component(node.name()).orElse(null) instanceof JMenu menu) {
      Rectangle title = bounds(node.name()).orElseThrow();
      JPopupMenu popup = menu.getPopupMenu();
      Dimension wanted = popup.getPreferredSize();
      popup.setPreferredSize(
          new Dimension(Math.max(wanted.width, 120), Math.max(wanted.height, MIN_SIZE)));
      paint(
          node,
          popup,
          menu.isTopLevelMenu()
              ? new Point(title.x, title.y + title.height)
              : new Point(title.x + title.width, title.y),
          host);
      node.children().stream()
          .filter(child -> open.contains(child.name()) && bounds(child.name()).isPresent())
          .forEach(child -> openMenu(child, open, host));
    }
  }

  private void paint(Node owner, JComponent top, Point corner, Container host) {
    host.add(top);
    try {
      // Text that wraps knows its height only once it has a width, as after a window's pack().
      Dimension wanted = top.getPreferredSize();
      top.setSize(
          Math.max(MIN_SIZE, Math.min(MAX_SIZE, wanted.width)),
          Math.max(MIN_SIZE, Math.min(MAX_SIZE, wanted.height)));
      top.validate();
      prepare(top);
      BufferedImage image =
          new BufferedImage(
              (int) Math.ceil(top.getWidth() * scale),
              (int) Math.ceil(top.getHeight() * scale),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(scale, scale);
      graphics.setClip(0, 0, top.getWidth(), top.getHeight());
      graphics.setColor(UIManager.getColor("Panel.background"));
      graphics.fillRect(0, 0, top.getWidth(), top.getHeight());
      top.paint(graphics);
      graphics.dispose();
      layers.add(new Layer(owner.name(), new Rectangle(corner, top.getSize()), image));
      (owner.isForm() ? List.of(owner) : owner.shown())
          .forEach(node -> measure(node, top, corner, new Rectangle(corner, top.getSize())));
    } finally {
      host.remove(top);
    }
  }

  private static void prepare(Component component) {
    if (component instanceof JComponent swing) {
      swing.setDoubleBuffered(false);
    }
    // A caret that blinks has a timer, which would run for ever and hold on to its class loader.
    if (component instanceof JTextComponent text && text.getCaret() != null) {
      text.getCaret().setBlinkRate(0);
      text.getCaret().setVisible(false);
    }
    if (component instanceof Container container) {
      Stream.of(container.getComponents()).forEach(Picture::prepare);
    }
  }

  private void measure(Node node, JComponent top, Point corner, Rectangle clip) {
    Component component = live.component(node.name()).orElse(null);
    if (component == null || !SwingUtilities.isDescendingFrom(component, top)) {
      return;
    }
    Rectangle area =
        SwingUtilities.convertRectangle(component, new Rectangle(component.getSize()), top);
    area.translate(corner.x, corner.y);
    if (component.getParent() instanceof JTabbedPane pane) {
      Rectangle tab = pane.getBoundsAt(pane.indexOfComponent(component));
      if (tab != null) {
        tab = SwingUtilities.convertRectangle(pane, tab, top);
        tabs.put(node.name(), tab);
      }
      if (!component.equals(pane.getSelectedComponent())) {
        return;
      }
    }
    Rectangle seen =
        area.intersection(
            component.getParent() instanceof JViewport port
                ? clip.intersection(
                    SwingUtilities.convertRectangle(port.getParent(), port.getBounds(), top))
                : clip);
    bounds.put(node.name(), seen);
    if (node.layout() instanceof Layout.Grid grid
        && component instanceof Container panel
        && panel.getLayout() instanceof GridBagLayout layout) {
      int[][] sizes = layout.getLayoutDimensions();
      Point origin = layout.getLayoutOrigin();
      edges.put(
          node.name(),
          Map.of(
              Axis.COLUMN,
              sums(area.x + origin.x, sizes[0], grid.columns().size()),
              Axis.ROW,
              sums(area.y + origin.y, sizes[1], grid.rows().size())));
    }
    node.shown().forEach(child -> measure(child, top, corner, seen));
  }

  private static int[] sums(int start, int[] sizes, int count) {
    int[] sums = new int[count + 1];
    sums[0] = start;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + (i < sizes.length ? sizes[i] : 0);
    }
    return sums;
  }

  public LiveForm live() {
    return live;
  }

  /** The form, and then the open menus. */
  public List<Layer> layers() {
    return layers;
  }

  public Rectangle area() {
    return new Rectangle(layers.get(0).bounds());
  }

  /** Empty for what does not show. */
  public Optional<Rectangle> bounds(String name) {
    return Optional.ofNullable(bounds.get(name)).map(Rectangle::new);
  }

  /** The tab of a page in a tabbed pane. */
  public Optional<Rectangle> tab(String name) {
    return Optional.ofNullable(tabs.get(name)).map(Rectangle::new);
  }

  public boolean hasGrid(String panel) {
    return edges.containsKey(panel);
  }

  /** Where each track of a grid starts, and where the last ends. */
  public int[] edges(String panel, Axis axis) {
    return edges.getOrDefault(panel, Map.of()).getOrDefault(axis, new int[1]).clone();
  }

  /** The innermost component at a point, and those around it, outermost first. */
  public List<Node> pathAt(Node form, Point point) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      if (layers.get(i).bounds().contains(point)) {
        return form.pathTo(innermost(form.get(layers.get(i).owner()), point).name());
      }
    }
    return List.of();
  }

  private Node innermost(Node parent, Point point) {
    for (Node child : parent.shown()) {
      if (tab(child.name()).filter(area -> area.contains(point)).isPresent()) {
        return child;
      } else if (bounds(child.name()).filter(area -> area.contains(point)).isPresent()) {
        return innermost(child, point);
      }
    }
    return parent;
  }
}
