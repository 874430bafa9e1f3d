package dev.graft.forms.live;

import dev.graft.forms.model.Refusal;
import java.beans.PropertyChangeListener;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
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
    try {
      install(
          Class.forName(className, true, window.getClass().getClassLoader())
              .asSubclass(LookAndFeel.class)
              .getConstructor()
              .newInstance());
      UIManager.getDefaults().addPropertyChangeListener(recorder);
      thread.setContextClassLoader(classes.loader());
      return work.get();
    } catch (ReflectiveOperationException e) {
      throw new Refusal("The look " + label + " is not installed.");
    } finally {
      thread.setContextClassLoader(context);
      UIManager.getDefaults().removePropertyChangeListener(recorder);
      replaced.forEach(UIManager::put);
      install(window);
      // FlatLaf tells a look's colours from a program's by identity, so the very same must return.
      UIManager.getLookAndFeelDefaults().putAll(defaults);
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
