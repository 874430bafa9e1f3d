package dev.graft.query.api;

import java.util.List;

/**
 * A graph of assemblies, packages or types.
 *
 * @param nodes users before what they use, as far as cycles allow; a tangle's nodes stand together
 * @param tangles the groups in which each node leads to every other
 */
public record Dependencies(List<Element> nodes, List<Edge> edges, List<List<Element>> tangles) {
  /**
   * One node uses another; both are indexes into the nodes.
   *
   * @param weight the number of rows that {@link CodeBase#explain} gives
   * @param cyclic whether both lie in one tangle
   */
  public record Edge(int user, int used, int weight, boolean cyclic) {}
}
