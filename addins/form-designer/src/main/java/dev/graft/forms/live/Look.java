package dev.graft.forms.live;

import dev.graft.forms.model.Refusal;
import java.beans.PropertyChangeListener;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.jspecify.annotations.Nullable;

/** The looks in which a form can be shown, whatever the window's own theme is. */
public enum Look {
  LIGHT("FlatLaf Light", "com.formdev.flatlaf.FlatLightLaf"),
  DARK("FlatLaf Dark", "com.formdev.flatlaf.FlatDarkLaf"),
  METAL("Metal", "javax.swing.plaf.metal.MetalLookAndFeel"),
  NIMBUS("Nimbus", "javax.swing.plaf.nimbus.NimbusLookAndFeel");

  private final String label;
  private final String className;

  Look(String label, String className) {
    this.label = label;
    this.className = className;
  }

  /** What a program with these classes most likely runs in: Metal is Swing's default. */
  public static Look likelyFor(Classes classes) {
    // No class path is known while the solution loads, or outside one.
    return classes.path().isEmpty() || classes.has(LIGHT.className) ? LIGHT : METAL;
  }

  @Override
  public String toString() {
    return label;
  }

  /**
   * Runs work with this as Swing's look, of which a JVM has one. The window sees nothing of it,
   * since the event thread is ours until the old look is back.
   */
  public <T> T during(Classes classes, Supplier<T> work) {
    LookAndFeel window = UIManager.getLookAndFeel();
    UIDefaults defaults = UIManager.getLookAndFeelDefaults();
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    // What components put among Swing's defaults would keep their class loader alive.
    Map<String, @Nullable Object> replaced = new HashMap<>();
    PropertyChangeListener recorder =
        change -> {
          if (!replaced.containsKey(change.getPropertyName())
              && !change.getPropertyName().equals("UIDefaults")) {
            replaced.put(change.getPropertyName(), change.getOldValue());
          }
        };
    float zoom = 0;
    try {
      install(
          Class.forName(className, true, window.getClass().getClassLoader())
              .asSubclass(LookAndFeel.class)
              .getConstructor()
              .newInstance());
      zoom = swapZoom(window, 1);
      UIManager.getDefaults().addPropertyChangeListener(recorder);
      thread.setContextClassLoader(classes.loader());
      return work.get();
    } catch (ReflectiveOperationException e) {
      throw new Refusal("The look " + label + " is not installed.");
    } finally {
      thread.setContextClassLoader(context);
      UIManager.getDefaults().removePropertyChangeListener(recorder);
      replaced.forEach(UIManager::put);
      if (zoom > 0) {
        swapZoom(window, zoom);
      }
      install(window);
      // FlatLaf tells a look's colours from a program's by identity, so the very same must return.
      UIManager.getLookAndFeelDefaults().putAll(defaults);
      // A look that goes takes the mouse and keys of all menus with it, until a popup is made.
      new JPopupMenu().setVisible(false);
    }
  }

  /** The window's zoom is no part of a form. FlatLaf, which holds it, is not exported to addins. */
  private static float swapZoom(LookAndFeel window, float zoom) {
    try {
      Class<?> scale =
          Class.forName(
              "com.formdev.flatlaf.util.UIScale", true, window.getClass().getClassLoader());
      float old = (Float) scale.getMethod("getZoomFactor").invoke(null);
      scale.getMethod("setZoomFactor", float.class).invoke(null, zoom);
      return old;
    } catch (ReflectiveOperationException e) {
      return 1; // Another look has no zoom.
    }
  }

  private static void install(LookAndFeel look) {
    try {
      UIManager.setLookAndFeel(look);
    } catch (UnsupportedLookAndFeelException e) {
      throw new IllegalStateException(e);
    }
  }
}
