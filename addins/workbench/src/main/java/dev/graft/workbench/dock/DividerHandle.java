package dev.graft.workbench.dock;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.layout.Geometry;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** A thin line between two parts, with a wider grip that overlaps them. */
@SuppressWarnings("serial")
final class DividerHandle extends JComponent {
  private final Rectangle area = new Rectangle();
  private String route = "";
  private boolean beside;

  DividerHandle(DockSpace space, int window) {
    addMouseMotionListener(
        new MouseAdapter() {
          @Override
          public void mouseDragged(MouseEvent event) {
            Point at =
                SwingUtilities.convertPoint(DividerHandle.this, event.getPoint(), getParent());
            double ratio =
                beside ? (at.x - area.x) / area.getWidth() : (at.y - area.y) / area.getHeight();
            space.setLayout(
                space.layout().withRatio(window, route, Math.max(0.02, Math.min(0.98, ratio))));
          }
        });
  }

  void place(Geometry.Divider divider) {
    route = divider.route();
    beside = divider.split().beside();
    area.setBounds(divider.area());
    Rectangle grip = new Rectangle(divider.line());
    int reach = UIScale.scale(2);
    grip.grow(beside ? reach : 0, beside ? 0 : reach);
    setBounds(grip);
    setCursor(Cursor.getPredefinedCursor(beside ? Cursor.E_RESIZE_CURSOR : Cursor.N_RESIZE_CURSOR));
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(UIManager.getColor("Graft.line"));
    g.fillRect(
        beside ? getWidth() / 2 : 0,
        beside ? 0 : getHeight() / 2,
        beside ? 1 : getWidth(),
        beside ? getHeight() : 1);
  }
}
