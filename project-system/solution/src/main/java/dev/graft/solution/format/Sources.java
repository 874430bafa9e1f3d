package dev.graft.solution.format;

import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a solution file takes from elsewhere. */
public interface Sources {
  /** The project that this file defines, such as a POM; empty when no project type reads it. */
  Optional<Solution> project(Path file);

  /** Libraries with all that they need. */
  List<LibraryResolver.Resolved> libraries(List<LibraryResolver.Wanted> wanted);
}
