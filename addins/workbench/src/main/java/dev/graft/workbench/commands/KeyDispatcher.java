package dev.graft.workbench.commands;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Settings;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.dock.FloatingWindow;
import dev.graft.workbench.util.KeyScopes;
import dev.graft.workbench.window.MainWindow;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Runs commands for their shortcuts, before the focused component sees the key. */
public final class KeyDispatcher implements KeyEventDispatcher {
  private final Commands commands;
  private final Keymap keymap;
  private final Context context;
  private final Window window;
  private volatile @Nullable Map<KeyStroke, List<Command>> bindings;
  private boolean swallowTyped;
  private boolean pressedInMenu;

  KeyDispatcher(
      AddinTree tree,
      Settings settings,
      Commands commands,
      Keymap keymap,
      Context context,
      MainWindow window) {
    this.commands = commands;
    this.keymap = keymap;
    this.context = context;
    this.window = window.frame();
    tree.onChange("/Graft/Workbench", () -> bindings = null);
    settings.onChange(Keymap.PREFIX, () -> bindings = null);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    boolean inMenu = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
    if (event.getID() == KeyEvent.KEY_TYPED) {
      // A mnemonic that has chosen a menu item is no text for whatever gets the focus next.
      return swallowTyped || (pressedInMenu && !inMenu);
    }
    swallowTyped = false;
    pressedInMenu = inMenu && event.getID() == KeyEvent.KEY_PRESSED;
    Window source =
        event.getComponent() instanceof Window own
            ? own
            : SwingUtilities.getWindowAncestor(event.getComponent());
    if (event.getID() != KeyEvent.KEY_PRESSED
        || inMenu
        || Shortcuts.typesCharacter(event)
        || !(window.equals(source) || FloatingWindow.isOne(source))) {
      return false;
    }
    KeyStroke key =
        KeyStroke.getKeyStroke(
            event.getKeyCode(), event.getModifiersEx() & ~InputEvent.ALT_GRAPH_DOWN_MASK);
    for (Command command : bindings().getOrDefault(key, List.of())) {
      if (isInScope(command, event.getComponent()) && commands.isAvailable(command)) {
        swallowTyped = true;
        event.consume();
        commands.run(command);
        return true;
      }
    }
    return false;
  }

  private boolean isInScope(Command command, Component focused) {
    String scope = command.codon().attribute("scope").orElse("").strip();
    return switch (scope) {
      case "" -> true;
      case "editor" ->
          context
                  .editor()
                  .filter(editor -> SwingUtilities.isDescendingFrom(focused, editor.focusTarget()))
                  .isPresent()
              || KeyScopes.surround(focused, scope);
      default ->
          DockPanel.around(focused).filter(panel -> panel.id().equals(scope)).isPresent()
              || KeyScopes.surround(focused, scope);
    };
  }

  private static int widthOfScope(Command command) {
    return switch (command.codon().attribute("scope").orElse("").strip()) {
      case "" -> 2;
      case "editor" -> 1;
      default -> 0;
    };
  }

  private Map<KeyStroke, List<Command>> bindings() {
    Map<KeyStroke, List<Command>> known = bindings;
    if (known == null) {
      known = new HashMap<>();
      // The user's own keys come first, then those with the narrowest scope.
      List<Command> ranked = new ArrayList<>(commands.bindable());
      ranked.sort(
          Comparator.comparing((Command command) -> !keymap.isRebound(command))
              .thenComparing(KeyDispatcher::widthOfScope));
      for (Command command : ranked) {
        for (KeyStroke key : keymap.keys(command)) {
          known.computeIfAbsent(key, free -> new ArrayList<>()).add(command);
        }
      }
      bindings = known;
    }
    return known;
  }
}
