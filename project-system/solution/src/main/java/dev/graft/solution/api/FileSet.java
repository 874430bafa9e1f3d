package dev.graft.solution.api;

import dev.graft.solution.pattern.Filter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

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

  /** Tells whether the patterns take a file below the folder. */
  public Predicate<Path> filter() {
    if (includes.isEmpty() && excludes.isEmpty()) {
      return file -> true;
    }
    Filter filter = new Filter(includes, excludes);
    Path root = folder.toAbsolutePath().normalize();
    return file ->
        filter.accepts(
            root.relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/'));
  }
}
