package dev.graft.forms.canvas;

import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.design.Drops;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Presets;
import dev.graft.forms.model.Value;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys of the canvas: selecting, moving, spanning and resizing. */
final class CanvasInput extends MouseAdapter {
  private static final int SLACK = 5;

  private final Canvas canvas;
  private final Design design;
  private final Actions actions;
  private @Nullable Point pressed;
  private Optional<Handle> handle = Optional.empty();
  private Dimension startSize = new Dimension();

  /** What letting go would do; null until the mouse has been dragged. */
  private @Nullable Runnable outcome;

  CanvasInput(Canvas canvas, Design design) {
    this.canvas = canvas;
    this.design = design;
    actions = new Actions(design);
  }

  private Optional<Handle> handleAt(Point point) {
    return design
        .picture()
        .flatMap(
            picture ->
                Handle.of(design, picture).stream().filter(each -> each.isAt(point)).findFirst());
  }

  private String nameAt(Point point) {
    List<Node> path =
        design.picture().map(picture -> picture.pathAt(design.form(), point)).orElse(List.of());
    return path.isEmpty() ? Node.FORM : path.get(path.size() - 1).name();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    Point point = canvas.toForm(event.getPoint());
    canvas.setCursor(
        Cursor.getPredefinedCursor(
            handleAt(point).map(Handle::cursor).orElse(Cursor.DEFAULT_CURSOR)));
    String name = nameAt(point);
    canvas.hover(
        design.hasForm() && design.form().find(name).filter(FormEdits::isLoose).isPresent()
            ? name
            : "");
  }

  @Override
  public void mouseExited(MouseEvent event) {
    canvas.hover("");
  }

  @Override
  public void mousePressed(MouseEvent event) {
    canvas.requestFocusInWindow();
    cancel();
    if (design.picture().isEmpty()) {
      return;
    }
    Point point = canvas.toForm(event.getPoint());
    boolean left = SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger();
    handle = left ? handleAt(point) : Optional.empty();
    String name = nameAt(point);
    if (handle.isPresent()) {
      startSize =
          design
              .picture()
              .flatMap(picture -> picture.bounds(actions.sizer().name()))
              .orElse(new Rectangle())
              .getSize();
    } else if (left && (event.isShiftDown() || event.isControlDown() || event.isMetaDown())) {
      List<String> names = new ArrayList<>(design.selection());
      names.remove(Node.FORM);
      if (!names.remove(name)) {
        names.add(name);
      }
      design.select(names);
      return;
    } else if (left || !design.selection().contains(name)) {
      design.select(name);
    }
    pressed = left ? point : null;
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Point from = pressed;
    Point point = canvas.toForm(event.getPoint());
    Picture picture = design.picture().orElse(null);
    if (from == null || picture == null || (outcome == null && from.distance(point) < SLACK)) {
      return;
    }
    canvas.scrollRectToVisible(new Rectangle(event.getPoint()));
    if (handle.isEmpty()) {
      move(picture, from, point);
    } else if (handle.get().axis().isPresent()) {
      span(picture, handle.get(), point);
    } else {
      resize(startSize.width + point.x - from.x, startSize.height + point.y - from.y);
    }
  }

  private void move(Picture picture, Point from, Point point) {
    Node node = design.withScrollPane(design.selected());
    Rectangle area =
        picture
            .tab(node.name())
            .filter(tab -> tab.contains(from))
            .or(() -> picture.bounds(node.name()))
            .orElse(null);
    if (area == null || !FormEdits.isLoose(node)) {
      return;
    }
    Optional<Drops.Drop> drop =
        new Drops(design.form(), picture, design.edits(), design.edits().roleOf(node), node.name())
            .at(point)
            .filter(found -> !area.contains(point));
    canvas.setOverlay(
        guides -> {
          guides.ghost(area, new Point(area.x + point.x - from.x, area.y + point.y - from.y));
          drop.ifPresent(found -> guides.mark(found.mark(), found.label()));
        },
        drop.map(found -> found.spot().parent()).orElse(""));
    outcome = () -> drop.ifPresent(found -> actions.move(node.name(), found.spot()));
  }

  private void span(Picture picture, Handle grip, Point point) {
    Node node = design.withScrollPane(design.selected());
    Node panel = design.form().parentOf(node.name()).orElseThrow();
    Axis axis = grip.axis().orElseThrow();
    Cell cell = grip.stretch(Grids.cellOf(node), picture.edges(panel.name(), axis), point);
    if (Grids.isFree(panel, cell, node.name())) {
      Rectangle box =
          Drops.box(
              picture.edges(panel.name(), Axis.COLUMN),
              picture.edges(panel.name(), Axis.ROW),
              cell,
              picture.area());
      String label =
          cell.span(axis)
              + " "
              + axis.label().toLowerCase(Locale.ROOT)
              + (cell.span(axis) == 1 ? "" : "s");
      canvas.setOverlay(guides -> guides.mark(box, label), panel.name());
      outcome =
          () ->
              design.edit(
                  form -> form.update(panel.name(), grid -> Grids.place(grid, node.name(), cell)));
    }
  }

  private void resize(int wantedWidth, int wantedHeight) {
    int width = Math.max(40, Math.min(Picture.MAX_SIZE, wantedWidth / 4 * 4));
    int height = Math.max(24, Math.min(Picture.MAX_SIZE, wantedHeight / 4 * 4));
    String sizer = actions.sizer().name();
    Value size = Presets.size(width, height);
    canvas.setOverlay(
        guides ->
            Ink.tag(
                guides.pen(),
                width + " × " + height,
                guides.picture().area().width + 10,
                guides.picture().area().height + 10),
        "");
    design.sketch(design.form().update(sizer, node -> node.with("preferredSize", size)));
    outcome = () -> actions.set(List.of(sizer), "preferredSize", size);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    mouseDragged(
        event); // A busy AWT merges drags, so only this event is sure to tell where one ended.
    Runnable action = outcome;
    boolean opens = pressed != null && event.getClickCount() == 2;
    outcome = null;
    cancel();
    if (action != null) {
      action.run();
    } else if (opens && handle.isEmpty()) {
      open(canvas.toForm(event.getPoint()));
    } else if (opens && handle.get().axis().isEmpty()) {
      actions.set(List.of(actions.sizer().name()), "preferredSize", null);
    }
  }

  private void open(Point point) {
    Picture picture = design.picture().orElse(null);
    if (picture == null) {
      return;
    }
    Node node = design.selected();
    boolean onTab = picture.tab(node.name()).filter(tab -> tab.contains(point)).isPresent();
    // Nobody listens to a label or a menu's title, but everybody changes their text.
    if (onTab
        || node.type().equals("javax.swing.JLabel")
        || node.type().equals("javax.swing.JMenu")) {
      canvas.editText("");
    } else if (!node.isForm()
        || new Rectangle(
                0,
                -Guides.TITLE_HEIGHT,
                picture.area().width,
                picture.area().height + Guides.TITLE_HEIGHT)
            .contains(point)) {
      actions.openUsualHandler(node);
    }
  }

  /** False when no drag was under way. */
  private boolean cancel() {
    boolean dragging = outcome != null;
    outcome = null;
    pressed = null;
    canvas.setOverlay(null, "");
    if (dragging) {
      design.refresh();
    }
    return dragging;
  }

  /** Arrows step through the components, Escape goes outwards, and typing changes the text. */
  KeyListener keys() {
    return new KeyAdapter() {
      @Override
      public void keyPressed(KeyEvent event) {
        if (!design.hasForm() || event.getModifiersEx() != 0) {
          return;
        }
        List<String> names = design.form().all().map(Node::name).toList();
        int index = names.indexOf(design.selected().name());
        switch (event.getKeyCode()) {
          case KeyEvent.VK_ESCAPE -> {
            if (!cancel()) {
              design
                  .form()
                  .parentOf(design.selected().name())
                  .ifPresent(parent -> design.select(parent.name()));
            }
          }
          case KeyEvent.VK_LEFT, KeyEvent.VK_UP -> design.select(names.get(Math.max(0, index - 1)));
          case KeyEvent.VK_RIGHT, KeyEvent.VK_DOWN ->
              design.select(names.get(Math.min(names.size() - 1, index + 1)));
          default -> {
            return;
          }
        }
        event.consume();
      }

      @Override
      public void keyTyped(KeyEvent event) {
        if (Character.isLetterOrDigit(event.getKeyChar())
            && !event.isAltDown()
            && !event.isControlDown()
            && !event.isMetaDown()) {
          canvas.editText(String.valueOf(event.getKeyChar()));
        }
      }
    };
  }
}
