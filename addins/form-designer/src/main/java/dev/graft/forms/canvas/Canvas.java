package dev.graft.forms.canvas;

import dev.graft.forms.design.Design;
import dev.graft.forms.design.Drops;
import dev.graft.forms.design.Palette;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Spot;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Shows the picture of a form with its guides. The components themselves get no input. */
@SuppressWarnings("serial")
public final class Canvas extends JPanel {
  private static final int MARGIN = 44;

  private final Design design;
  private final Palette palette;
  private String hovered = "";
  private List<String> revealed = List.of();

  /** What a drag draws in place of the selection, and the container that it is over. */
  private @Nullable Consumer<Guides> overlay;

  private String target = "";

  public Canvas(Design design, Palette palette) {
    super(null);
    this.design = design;
    this.palette = palette;
    Widgets.named(this, "Form canvas");
    setFocusable(true);
    setAutoscrolls(true);
    CanvasInput input = new CanvasInput(this, design);
    addMouseListener(input);
    addMouseMotionListener(input);
    addKeyListener(input.keys());
    design.onChange(this::rebuild);
  }

  private @Nullable String title() {
    return design.edits().roleOf(design.form()) == Role.WINDOW
        ? design.form().text("title").orElse("")
        : null;
  }

  /** Where the form's corner is. */
  Point origin() {
    return new Point(
        MARGIN, MARGIN + (design.hasForm() && title() != null ? Guides.TITLE_HEIGHT : 0));
  }

  Point toForm(Point point) {
    return new Point(point.x - origin().x, point.y - origin().y);
  }

  Rectangle fromForm(Rectangle area) {
    return new Rectangle(area.x + origin().x, area.y + origin().y, area.width, area.height);
  }

  /** The grid that the user works in: the selected panel, or the nearest around the selection. */
  private Optional<Node> activeGrid(Picture picture) {
    Node selected = design.selected();
    String name =
        overlay != null && !target.isEmpty()
            ? target
            : selected.childAt(Place.Slot.CONTENT).orElse(selected).name();
    return design.form().pathTo(name).stream()
        .filter(node -> node.layout() instanceof Layout.Grid && picture.hasGrid(node.name()))
        .reduce((outer, inner) -> inner);
  }

  private void rebuild() {
    removeAll();
    design
        .picture()
        .ifPresent(
            picture -> {
              activeGrid(picture).ifPresent(panel -> addHeadings(picture, panel));
              addTray(picture);
              // These draw nothing and take no input. They tell screen readers what is where.
              design
                  .form()
                  .all()
                  .forEach(
                      node ->
                          picture
                              .bounds(node.name())
                              .ifPresent(
                                  area -> {
                                    JPanel outline =
                                        Widgets.named(
                                            new JPanel(null),
                                            (node.isForm() ? "form" : node.name()) + " on canvas");
                                    outline.setOpaque(false);
                                    add(outline).setBounds(fromForm(area));
                                  }));
            });
    Rectangle all = new Rectangle();
    Stream.of(getComponents()).forEach(child -> all.add(child.getBounds()));
    setPreferredSize(new Dimension(all.width + MARGIN, all.height + MARGIN));
    revalidate();
    repaint();
    EventQueue.invokeLater(this::revealSelection);
  }

  /** Only when none of it shows, so that nothing moves under the mouse. */
  private void revealSelection() {
    if (!design.selection().equals(revealed)) {
      revealed = design.selection();
      String name = revealed.get(revealed.size() - 1) + " on canvas";
      Stream.of(getComponents())
          .filter(
              child ->
                  name.equals(child.getAccessibleContext().getAccessibleName())
                      && !getVisibleRect().intersects(child.getBounds()))
          .forEach(child -> scrollRectToVisible(child.getBounds()));
    }
  }

  private void addHeadings(Picture picture, Node panel) {
    int away = MARGIN - TrackButton.THICKNESS - 10;
    for (Axis axis : Axis.values()) {
      int[] edges = picture.edges(panel.name(), axis);
      for (int track = 0; track + 1 < edges.length; track++) {
        int length = Math.max(4, edges[track + 1] - edges[track] - 2);
        add(new TrackButton(design, panel, axis, track))
            .setBounds(
                axis == Axis.COLUMN
                    ? new Rectangle(
                        origin().x + edges[track] + 1, away, length, TrackButton.THICKNESS)
                    : new Rectangle(
                        away, origin().y + edges[track] + 1, TrackButton.THICKNESS, length));
      }
    }
  }

  /** The beans that do not show lie below the form. */
  private void addTray(Picture picture) {
    Function<Node, Icon> icons = palette.painter();
    Point at = new Point(0, picture.area().height + 24);
    for (Node bean : design.form().children().stream().filter(Node::isAside).toList()) {
      JToggleButton chip =
          new JToggleButton(
              bean.name(), icons.apply(bean), design.selection().contains(bean.name()));
      chip.putClientProperty("JButton.buttonType", "roundRect");
      chip.setFocusable(false);
      Widgets.named(chip, bean.name() + " on canvas");
      chip.addActionListener(
          event -> {
            design.select(bean.name());
            requestFocusInWindow();
          });
      Dimension size = chip.getPreferredSize();
      if (at.x > 0 && at.x + size.width > Math.max(400, picture.area().width)) {
        at.setLocation(0, at.y + size.height + 6);
      }
      add(chip).setBounds(fromForm(new Rectangle(at, size)));
      at.x += size.width + 8;
    }
  }

  void hover(String name) {
    if (!name.equals(hovered)) {
      hovered = name;
      repaint();
    }
  }

  void setOverlay(@Nullable Consumer<Guides> drawing, String container) {
    overlay = drawing;
    target = container;
    repaint();
  }

  /**
   * Where a new component would land, for a point on the screen. It is lit up until {@link
   * #endDrop}.
   */
  public Optional<Spot> showDrop(Role role, Point onScreen) {
    Point point = new Point(onScreen);
    SwingUtilities.convertPointFromScreen(point, this);
    Optional<Drops.Drop> drop =
        design
            .picture()
            .filter(picture -> isShowing() && getVisibleRect().contains(point))
            .flatMap(
                picture ->
                    new Drops(design.form(), picture, design.edits(), role, "").at(toForm(point)));
    setOverlay(
        guides -> drop.ifPresent(found -> guides.mark(found.mark(), found.label())),
        drop.map(found -> found.spot().parent()).orElse(""));
    return drop.map(Drops.Drop::spot);
  }

  public void endDrop() {
    setOverlay(null, "");
  }

  /** Lets the user type the selected component's text, or its tab's title, where that shows. */
  public void editText(String typed) {
    design
        .picture()
        .ifPresent(picture -> design.attempt(() -> InlineText.open(this, design, picture, typed)));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Ink.smooth(graphics);
    Rectangle clip = pen.getClipBounds();
    pen.setColor(UIManager.getColor("Graft.editorBackground"));
    pen.fill(clip);
    graphics.setColor(Ink.faint(UIManager.getColor("Label.disabledForeground"), 70));
    for (int y = clip.y / 16 * 16 + 4; y < clip.getMaxY(); y += 16) {
      for (int x = clip.x / 16 * 16 + 4; x < clip.getMaxX(); x += 16) {
        graphics.fillRect(x, y, 1, 1);
      }
    }
    design
        .picture()
        .ifPresent(
            picture -> {
              pen.translate(origin().x, origin().y);
              Guides guides =
                  new Guides(pen, design, picture, (int) getVisibleRect().getMaxX() - origin().x);
              guides.form(title());
              guides.panels();
              // With the form itself selected, it shows just as it will run.
              activeGrid(picture)
                  .filter(panel -> overlay != null || !design.selected().isForm())
                  .ifPresent(guides::grid);
              guides.menus();
              if (overlay != null) {
                overlay.accept(guides);
              } else {
                guides.hover(hovered);
                guides.selection();
              }
            });
    pen.dispose();
  }
}
