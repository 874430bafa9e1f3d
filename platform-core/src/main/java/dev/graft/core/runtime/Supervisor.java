package dev.graft.core.runtime;

import dev.graft.core.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the one who starts a platform can decide about addins' code. */
public interface Supervisor {
  /** A loader to use as it is, in place of one of the addin's own. */
  default Optional<ClassLoader> sharedLoader() {
    return Optional.empty();
  }

  /** What to load an addin from. */
  default List<Path> classPath(Manifest addin, List<Path> declared) throws IOException {
    return declared;
  }

  /** Code of an addin is about to run. */
  default void entering(Manifest addin) {}
}
