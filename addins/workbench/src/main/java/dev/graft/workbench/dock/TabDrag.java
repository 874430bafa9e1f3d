package dev.graft.workbench.dock;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.layout.Place;
import java.awt.Cursor;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does on tabs: select, close with the middle button, and drag to a new place. */
final class TabDrag extends MouseAdapter {
  private final DockSpace space;
  private final TabGroup group;
  private final KeyEventDispatcher escape = this::cancelOnEscape;
  private final Point start = new Point();
  private @Nullable DockPanel pressed;
  private boolean dragging;

  TabDrag(DockSpace space, TabGroup group) {
    this.space = space;
    this.group = group;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    int index = group.indexAtLocation(event.getX(), event.getY());
    if (index < 0 || dragging) {
      return;
    }
    DockPanel panel = group.panelAt(index);
    if (SwingUtilities.isMiddleMouseButton(event)) {
      panel.requestClose();
    } else if (SwingUtilities.isLeftMouseButton(event)) {
      pressed = panel;
      start.setLocation(event.getLocationOnScreen());
      if (index == group.getSelectedIndex()) {
        space.show(panel, true);
      }
    } else {
      space.show(panel, true);
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (pressed != null
        && !dragging
        && start.distance(event.getLocationOnScreen()) > UIScale.scale(10)) {
      dragging = true;
      group.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
      KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(escape);
    }
    if (dragging) {
      aim(event.getLocationOnScreen());
    }
  }

  /** Shows where a drop at a point of the screen would go. */
  private Optional<Place> aim(Point onScreen) {
    Optional<DockRoot.Drop> found = Optional.empty();
    boolean covered = false;
    for (DockRoot root : space.roots()) {
      Point point = new Point(onScreen);
      SwingUtilities.convertPointFromScreen(point, root);
      boolean hit = !covered && root.contains(point);
      covered |= hit;
      found = hit ? root.dropAt(point) : found;
      root.showHint(
          hit ? found.map(DockRoot.Drop::outline).orElse(new Rectangle()) : new Rectangle());
    }
    return found.map(DockRoot.Drop::place);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    DockPanel panel = dragging ? pressed : null;
    Optional<Place> place = dragging ? aim(event.getLocationOnScreen()) : Optional.empty();
    end();
    if (panel != null && space.owner().panel(panel.id()) != null) {
      place.ifPresentOrElse(
          target -> space.move(panel, target),
          () -> space.makeFloating(panel, event.getLocationOnScreen()));
    }
  }

  private boolean cancelOnEscape(KeyEvent event) {
    if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      end();
    }
    return true;
  }

  private void end() {
    pressed = null;
    dragging = false;
    group.setCursor(null);
    space.roots().forEach(root -> root.showHint(new Rectangle()));
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(escape);
  }
}
