package dev.graft.workbench.window;

import dev.graft.workbench.layout.Geometry;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** The monitors that are plugged in now. */
public final class Screens {
  private Screens() {}

  /** Bounds saved with other monitors, brought onto these. */
  public static Rectangle fit(Rectangle window) {
    List<Rectangle> screens = new ArrayList<>();
    for (GraphicsDevice screen :
        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices()) {
      screens.add(screen.getDefaultConfiguration().getBounds());
    }
    return Geometry.onScreen(window, screens);
  }
}
