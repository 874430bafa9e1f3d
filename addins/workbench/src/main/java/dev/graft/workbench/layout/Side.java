package dev.graft.workbench.layout;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.stream.Stream;

/** An edge of a panel or a window. */
public enum Side {
  LEFT,
  RIGHT,
  TOP,
  BOTTOM;

  /** Whether something at this side stands beside the rest, not above or below it. */
  public boolean isBeside() {
    return this == LEFT || this == RIGHT;
  }

  boolean isFirst() {
    return this == LEFT || this == TOP;
  }

  /** The part of {@code area} at this side that takes up {@code share} of it. */
  public Rectangle of(Rectangle area, double share) {
    int width = isBeside() ? (int) (area.width * share) : area.width;
    int height = isBeside() ? area.height : (int) (area.height * share);
    return new Rectangle(
        isFirst() ? area.x : area.x + area.width - width,
        isFirst() ? area.y : area.y + area.height - height,
        width,
        height);
  }

  public static Optional<Side> named(String name) {
    return Stream.of(values())
        .filter(side -> side.name().equalsIgnoreCase(name.strip()))
        .findFirst();
  }
}
