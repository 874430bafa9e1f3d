package dev.graft.forms.model;

import java.util.Set;

/**
 * Where a component is to go.
 *
 * @param index among the parent's children, for places that go by order
 * @param opening the tracks of a grid that are first inserted at the cell
 */
public record Spot(String parent, int index, Place place, Set<Axis> opening) {
  public Spot {
    opening = Set.copyOf(opening);
  }

  public static Spot last(String parent, Place place) {
    return new Spot(parent, Integer.MAX_VALUE, place, Set.of());
  }
}
