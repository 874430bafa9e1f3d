package dev.graft.workbench.util;

import java.awt.Component;
import javax.swing.JComponent;

/** The marks on components that say which scopes of shortcuts hold inside them. */
public final class KeyScopes {
  private static final String PREFIX = "Graft.keyScope.";

  private KeyScopes() {}

  public static void mark(JComponent component, String scope) {
    component.putClientProperty(PREFIX + scope, true);
  }

  /** Whether the component, or one around it, has the mark. */
  public static boolean surround(Component inner, String scope) {
    for (Component at = inner; at != null; at = at.getParent()) {
      if (at instanceof JComponent component
          && component.getClientProperty(PREFIX + scope) != null) {
        return true;
      }
    }
    return false;
  }
}
