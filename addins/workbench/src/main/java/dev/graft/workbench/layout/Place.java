package dev.graft.workbench.layout;

import org.jspecify.annotations.Nullable;

/**
 * Where a panel is dropped.
 *
 * @param window the key of a floating window, or {@link Layout#MAIN}
 * @param group the key of a group, {@link Node#CENTER}, or {@link #WINDOW} for the window's edge
 * @param side null to become a tab of the group
 * @param before the tab to stand in front of; empty for the end
 */
public record Place(int window, int group, @Nullable Side side, String before) {
  public static final int WINDOW = -2;

  public static Place edge(int window, Side side) {
    return new Place(window, WINDOW, side, "");
  }

  /** How much of the target's room a panel at a side gets. */
  public double share() {
    return group >= 0 ? 0.5 : side == Side.LEFT ? 0.22 : side == Side.RIGHT ? 0.33 : 0.35;
  }
}
