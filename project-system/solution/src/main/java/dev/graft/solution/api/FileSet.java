package dev.graft.solution.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Files below a folder, which need not exist. Patterns are Ant's: {@code ?} and {@code *} within a
 * name, and {@code **} for any number of folders.
 *
 * @param includes when empty, everything is included
 */
public record FileSet(Path folder, List<String> includes, List<String> excludes) {
  public FileSet {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
  }

  /** Everything below a folder. */
  public static FileSet of(Path folder) {
    return new FileSet(folder, List.of(), List.of());
  }
}
