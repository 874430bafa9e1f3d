package dev.graft.workbench.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.JFrame;
import javax.swing.WindowConstants;

/** The frame and its place on the screen. Others fill it. */
public final class MainWindow {
  private final JFrame frame = new JFrame();
  private final Rectangle normalBounds = new Rectangle();

  MainWindow() {
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.setMinimumSize(UIScale.scale(new Dimension(560, 360)));
  }

  public JFrame frame() {
    return frame;
  }

  public boolean isMaximized() {
    return (frame.getExtendedState() & Frame.MAXIMIZED_BOTH) != 0;
  }

  /** Its bounds when it was last seen not maximized. */
  public Rectangle normalBounds() {
    if (!isMaximized()) {
      normalBounds.setBounds(frame.getBounds());
    }
    return new Rectangle(normalBounds);
  }

  public void place(Rectangle bounds, boolean maximized) {
    normalBounds.setBounds(Screens.fit(bounds));
    frame.setBounds(normalBounds);
    frame.setExtendedState(maximized ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
  }

  public void placeByDefault() {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = Math.min(UIScale.scale(1400), screen.width * 15 / 16);
    int height = Math.min(UIScale.scale(900), screen.height * 15 / 16);
    place(
        new Rectangle(
            screen.x + (screen.width - width) / 2,
            screen.y + (screen.height - height) / 2,
            width,
            height),
        false);
  }

  /** The window that a dialog should open over. */
  public Window active() {
    Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    return active != null && active.isShowing() ? active : frame;
  }
}
