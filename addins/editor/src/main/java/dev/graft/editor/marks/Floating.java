package dev.graft.editor.marks;

import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Overlay;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Row;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.HierarchyListener;
import java.awt.event.MouseAdapter;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Overlay} in the window's layered pane. A window of its own could take the keyboard, and
 * be misplaced between monitors of different scale.
 */
public final class Floating implements Overlay {
  private final CodeArea area;
  private final JPanel frame = new JPanel(new BorderLayout());
  private Point scrolledTo = new Point();
  private Subscription watching = () -> {};

  public Floating(CodeArea area, JComponent content) {
    this.area = area;
    frame.add(content);
    frame.setCursor(Cursor.getDefaultCursor());
    frame.addMouseListener(new MouseAdapter() {}); // or clicks would reach the text below
  }

  /** Hides the panel when what it points at goes away. */
  private Subscription watch() {
    FocusListener focus =
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!contains(event.getOppositeComponent())) {
              hide();
            }
          }
        };
    ComponentListener scrolling =
        new ComponentAdapter() {
          @Override
          public void componentMoved(ComponentEvent event) {
            if (area.getY() != scrolledTo.y) {
              hide();
            }
          }
        };
    HierarchyListener hidden =
        event -> {
          if (!area.isShowing()) {
            EventQueue.invokeLater(this::hide);
          }
        };
    area.addFocusListener(focus);
    area.addComponentListener(scrolling);
    area.addHierarchyListener(hidden);
    return () -> {
      area.removeFocusListener(focus);
      area.removeComponentListener(scrolling);
      area.removeHierarchyListener(hidden);
    };
  }

  private boolean contains(@Nullable Component component) {
    return component != null && SwingUtilities.isDescendingFrom(component, frame);
  }

  @Override
  public void show(int offset, int shift, boolean above) {
    if (!area.isShowing()) {
      return;
    }
    JLayeredPane layers = area.getRootPane().getLayeredPane();
    if (!isShowing()) {
      SwingUtilities.updateComponentTreeUI(frame); // the theme may have changed meanwhile
      frame.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Component.borderColor")));
      layers.add(frame, JLayeredPane.POPUP_LAYER);
      watching = watch();
    }
    scrolledTo = area.getLocation();
    Rectangle line =
        SwingUtilities.convertRectangle(
            area, Row.boundsOf(area, Math.min(offset, area.length())), layers);
    int lineEnd = line.y + area.getLineHeight();
    Dimension size = frame.getPreferredSize();
    int roomBelow = layers.getHeight() - lineEnd;
    boolean up =
        above
            ? line.y >= Math.min(size.height, roomBelow)
            : roomBelow < Math.min(size.height, line.y);
    int width = Math.min(size.width, layers.getWidth());
    int height = Math.min(size.height, up ? line.y : roomBelow);
    frame.setBounds(
        Math.max(0, Math.min(line.x - shift, layers.getWidth() - width)),
        up ? line.y - height : lineEnd,
        width,
        height);
    frame.validate();
    frame.repaint();
  }

  @Override
  public void hide() {
    Container layers = frame.getParent();
    if (layers != null) {
      watching.close();
      layers.remove(frame);
      layers.repaint(frame.getX(), frame.getY(), frame.getWidth(), frame.getHeight());
    }
  }

  @Override
  public boolean isShowing() {
    return frame.getParent() != null;
  }
}
