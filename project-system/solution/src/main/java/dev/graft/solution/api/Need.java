package dev.graft.solution.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Why a reference is on one of an assembly's paths.
 *
 * @param name that of the {@link Reference}
 * @param neededBy the name of the reference that brings it in; empty when the assembly declares it
 */
public record Need(String name, String neededBy) {
  /**
   * The names that lead to a reference, ending in its own. Of two needs of a name, the first
   * counts.
   */
  public static List<String> chainTo(String reference, List<Need> needs) {
    Map<String, String> parents = new HashMap<>();
    needs.forEach(need -> parents.putIfAbsent(need.name(), need.neededBy()));
    List<String> chain = new ArrayList<>();
    for (String at = reference;
        !at.isEmpty() && !chain.contains(at);
        at = parents.getOrDefault(at, "")) {
      chain.add(0, at);
    }
    return chain;
  }
}
