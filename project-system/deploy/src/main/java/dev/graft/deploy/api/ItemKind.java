package dev.graft.deploy.api;

import dev.graft.solution.api.Item;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Says what an {@code Item} of an addin's own kind deploys. */
public interface ItemKind {
  /**
   * Where to read each file, by its path below the item's location, with forward slashes. Those
   * that end in {@code .jar} join the class path. The solution has been built.
   *
   * @param scratch a folder for files that have to be made first
   */
  Map<String, Path> files(Solution solution, Item item, Path scratch) throws IOException;
}
