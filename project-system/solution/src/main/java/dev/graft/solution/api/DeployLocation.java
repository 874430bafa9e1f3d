package dev.graft.solution.api;

import dev.graft.core.api.Location;
import java.util.List;

/**
 * A folder or an archive that a deployment fills.
 *
 * @param path as written, with forward slashes, such as {@code ${AppDir}/lib}
 * @param archive whether it says {@code archive="true"}, or its path ends in {@code .zip}
 */
public record DeployLocation(String path, boolean archive, List<Item> items, Location declared) {
  public DeployLocation {
    items = List.copyOf(items);
  }
}
