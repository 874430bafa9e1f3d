package dev.graft.workbench.commands;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import javax.swing.KeyStroke;

/** Shortcuts as manifests and settings spell them. */
final class Shortcuts {
  private Shortcuts() {}

  /**
   * Reads {@code ctrl shift Z | ctrl Y}, in any letter case and also with plus signs. On macOS
   * {@code ctrl} is Command and {@code control} is Control.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static List<KeyStroke> parse(String text, boolean mac) {
    List<KeyStroke> keys = new ArrayList<>();
    for (String shortcut : text.split("\\|", -1)) {
      if (!shortcut.isBlank()) {
        StringJoiner swing = new StringJoiner(" ");
        StringTokenizer words = new StringTokenizer(shortcut, " +");
        while (words.hasMoreTokens()) {
          String word = words.nextToken();
          swing.add(
              words.hasMoreTokens()
                  ? modifier(word.toLowerCase(Locale.ROOT), mac)
                  : word.toUpperCase(Locale.ROOT));
        }
        KeyStroke key = KeyStroke.getKeyStroke(swing.toString());
        if (key == null) {
          throw new IllegalArgumentException(
              "'"
                  + shortcut.strip()
                  + "' is not a shortcut such as 'ctrl shift F' or 'alt PAGE_UP'");
        }
        keys.add(key);
      }
    }
    return keys;
  }

  private static String modifier(String word, boolean mac) {
    return word.equals("cmd") || (mac && word.equals("ctrl")) ? "meta" : word;
  }

  static String spell(List<KeyStroke> keys) {
    return keys.stream()
        .map(key -> key.toString().replace("pressed ", "").replace("ctrl", "control"))
        .collect(Collectors.joining(" | "));
  }

  /**
   * Whether a key press types a character by way of AltGr. Windows reports AltGr as Ctrl and Alt,
   * and lets those two stand in for it; the character is then not the key's own.
   */
  static boolean typesCharacter(KeyEvent event) {
    char typed = event.getKeyChar();
    boolean printable = typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed);
    if (event.isAltGraphDown()) {
      return printable || event.isControlDown() || !event.isAltDown();
    }
    return event.isControlDown()
        && event.isAltDown()
        && printable
        && !event.isShiftDown()
        && KeyEvent.getExtendedKeyCodeForChar(typed) != event.getKeyCode();
  }
}
