package dev.graft.queryui.pictures;

import java.awt.Color;
import javax.swing.UIManager;

/** The colours of the pictures, for the theme as it is now. */
record Palette(
    Color paper, Color ink, Color quiet, Color line, Color use, Color cycle, Color middling) {
  static Palette now() {
    Color paper = UIManager.getColor("Tree.background");
    boolean dark = paper.getGreen() < 128;
    Color ink = UIManager.getColor("Label.foreground");
    return new Palette(
        paper,
        ink,
        UIManager.getColor("Label.disabledForeground"),
        mix(paper, ink, 0.13),
        new Color(dark ? 0x5B9BE6 : 0x3477CC),
        new Color(dark ? 0xEE655C : 0xD6392F),
        new Color(dark ? 0xD9AE3C : 0xF0BE3C));
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + (to.getRed() - from.getRed()) * share),
        (int) (from.getGreen() + (to.getGreen() - from.getGreen()) * share),
        (int) (from.getBlue() + (to.getBlue() - from.getBlue()) * share));
  }

  Color tint(Color colour, double strength) {
    return mix(paper, colour, strength);
  }

  /**
   * From calm blue at 0 through amber to red at 1, which does not rest on telling red from green.
   */
  Color heat(double share) {
    double clamped = Math.max(0, Math.min(1, share));
    return clamped < 0.5
        ? mix(tint(use, 0.3), tint(middling, 0.8), clamped * 2)
        : mix(tint(middling, 0.8), cycle, clamped * 2 - 1);
  }
}
