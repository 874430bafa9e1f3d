package dev.graft.solution.api;

import dev.graft.core.api.Location;
import java.util.List;

/**
 * A group in a solution, which is no folder on disk.
 *
 * @param path its name, after those of the folders around it
 * @param assemblies the names of those declared directly in it
 */
public record SolutionFolder(List<String> path, List<String> assemblies, Location declared) {
  public SolutionFolder {
    path = List.copyOf(path);
    assemblies = List.copyOf(assemblies);
  }
}
