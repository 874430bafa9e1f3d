package dev.graft.workbench.util;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;

/** A message of any length as wrapped, plain text. */
public final class Prose {
  private static final int MAX_LENGTH = 1500;

  private Prose() {}

  /** {@code width} is in unscaled pixels. */
  public static JTextArea of(String message, int width) {
    JTextArea text =
        new JTextArea(
            message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "…" : message) {
          @Override
          public Dimension getPreferredSize() {
            // Wrapped text knows its height only once it has its width.
            setSize(UIScale.scale(width), Math.max(1, getHeight()));
            return new Dimension(UIScale.scale(width), super.getPreferredSize().height);
          }
        };
    return plain(text);
  }

  /** With a capital first, which diagnostics lack. */
  public static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Makes a text area wrap, and look like a label. */
  public static JTextArea plain(JTextArea text) {
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setBorder(BorderFactory.createEmptyBorder());
    return text;
  }
}
