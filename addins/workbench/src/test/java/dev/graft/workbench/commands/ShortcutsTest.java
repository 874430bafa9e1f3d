package dev.graft.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;

class ShortcutsTest {
  private static final int CTRL_ALT = InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK;

  private static boolean types(int modifiers, int code, char character) {
    return Shortcuts.typesCharacter(
        new KeyEvent(new JPanel(), KeyEvent.KEY_PRESSED, 0, modifiers, code, character));
  }

  @Test
  void altGrTypesItsCharacterAndFiresNothing() {
    assertThat(types(CTRL_ALT | InputEvent.ALT_GRAPH_DOWN_MASK, KeyEvent.VK_7, '{')).isTrue();
    assertThat(types(InputEvent.ALT_GRAPH_DOWN_MASK, KeyEvent.VK_4, '{')).isTrue();
    assertThat(types(CTRL_ALT, KeyEvent.VK_S, 'ś')).isTrue();
  }

  @Test
  void realShortcutsStillFire() {
    assertThat(types(CTRL_ALT, KeyEvent.VK_S, '\u0013')).isFalse();
    assertThat(types(CTRL_ALT, KeyEvent.VK_S, KeyEvent.CHAR_UNDEFINED)).isFalse();
    assertThat(types(CTRL_ALT, KeyEvent.VK_7, '7')).isFalse();
  }

  @Test
  void spellingsAreForgivingAndSurviveStoring() {
    List<KeyStroke> keys =
        List.of(KeyStroke.getKeyStroke("ctrl shift Z"), KeyStroke.getKeyStroke("alt PAGE_UP"));
    assertThat(Shortcuts.parse(" Ctrl+Shift+z|ALT page_up ", false)).isEqualTo(keys);
    assertThat(Shortcuts.parse(Shortcuts.spell(keys), true)).isEqualTo(keys);
    assertThat(Shortcuts.parse("ctrl S", true)).containsExactly(KeyStroke.getKeyStroke("meta S"));
    assertThatThrownBy(() -> Shortcuts.parse("ctlr S", false))
        .hasMessageContaining("'ctlr S' is not a shortcut");
  }
}
