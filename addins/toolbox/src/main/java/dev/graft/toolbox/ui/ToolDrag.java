package dev.graft.toolbox.ui;

import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.ToolTarget;
import dev.graft.workbench.api.Widgets;
import java.awt.Container;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Carries a row with the mouse: to another place in the list, or to the active editor. */
final class ToolDrag extends MouseAdapter {
  private final ToolboxPad pad;
  private final ToolList list;
  private @Nullable Row pressed;
  private Point origin = new Point();
  private @Nullable JLabel ghost;
  private Optional<ToolTarget> target = Optional.empty();

  ToolDrag(ToolboxPad pad, ToolList list) {
    this.pad = pad;
    this.list = list;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    end();
    origin = event.getPoint();
    pressed = SwingUtilities.isLeftMouseButton(event) ? list.rowAt(origin).orElse(null) : null;
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Row row = pressed;
    if (row == null || (ghost == null && origin.distance(event.getPoint()) < 5)) {
      return;
    }
    JLabel carried = ghost != null ? ghost : begin(row);
    carried.setLocation(
        SwingUtilities.convertPoint(
            list, event.getX() + 14, event.getY() + 14, carried.getParent()));
    boolean inList = list.getVisibleRect().contains(event.getPoint());
    list.showGap(inList ? list.gapAt(event.getPoint()) : -1);
    Tool tool = row.tool();
    boolean welcome =
        tool != null
            && target.filter(taker -> taker.hover(tool, event.getLocationOnScreen())).isPresent();
    carried.setEnabled(inList || welcome);
  }

  private JLabel begin(Row row) {
    Tool tool = row.tool();
    JLabel label =
        new JLabel(
            Widgets.plain(row.label()),
            tool == null ? null : list.iconOf(tool),
            SwingConstants.LEADING);
    label.setOpaque(true);
    label.setBackground(list.getBackground());
    label.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(UIManager.getColor("Component.borderColor")),
            BorderFactory.createEmptyBorder(3, 6, 3, 8)));
    label.setSize(label.getPreferredSize());
    list.getRootPane().getLayeredPane().add(label, JLayeredPane.DRAG_LAYER);
    target = row.problem().isEmpty() ? pad.target() : Optional.empty();
    ghost = label;
    return label;
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    mouseDragged(event); // A busy AWT may have merged away all events of a quick drag.
    Row row = pressed;
    boolean dragged = ghost != null;
    Optional<ToolTarget> taker = target;
    end();
    if (row == null) {
      return;
    }
    if (!dragged) {
      if (row.tool() == null || event.getClickCount() % 2 == 0) {
        pad.activate(row);
      }
    } else if (list.getVisibleRect().contains(event.getPoint())) {
      pad.move(row, list.gapAt(event.getPoint()));
    } else {
      pad.use(
          row, tool -> taker.filter(to -> to.drop(tool, event.getLocationOnScreen())).isPresent());
    }
  }

  /** Ends a drag without a drop. */
  void end() {
    if (ghost != null) {
      Container layer = ghost.getParent();
      layer.remove(ghost);
      layer.repaint(ghost.getX(), ghost.getY(), ghost.getWidth(), ghost.getHeight());
    }
    target.ifPresent(ToolTarget::leave);
    list.showGap(-1);
    target = Optional.empty();
    ghost = null;
    pressed = null;
  }
}
