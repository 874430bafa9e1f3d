package dev.graft.core.install;

import dev.graft.core.api.Directories;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.store.FileLocks;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The folder {@code addins} of the user directory: the registry, its store, and loose addins. */
final class UserAddins {
  private final Path folder;

  UserAddins(Directories directories) {
    folder = directories.user().resolve("addins");
  }

  /** Where addins that were put there by hand lie. The store is hidden from a search of it. */
  Path folder() {
    return folder;
  }

  Path stored(String name) {
    return folder.resolve(".store").resolve(name);
  }

  private Path registryFile() {
    return folder.resolve("installed.properties");
  }

  Registry read() {
    return Registry.read(registryFile());
  }

  void commit(Registry registry) throws IOException {
    registry.write(registryFile());
  }

  /** Keeps other processes from changing anything until the result is closed. */
  Closeable lock() throws IOException {
    return FileLocks.acquire(folder.resolve(".lock"));
  }

  /** Copies an addin into the store, where it counts for nothing until the registry names it. */
  String stage(Path source, String id) throws IOException {
    String name =
        Directories.keyOf(
            Path.of(id + "-" + Long.toHexString(ThreadLocalRandom.current().nextLong())));
    Folders.copy(source, stored(name));
    return name;
  }

  /**
   * Deletes what is neither registered nor running: old versions, and what a killed install left.
   */
  void sweep(List<Manifest> running) {
    Set<Path> kept = new HashSet<>();
    read().installed().values().forEach(name -> kept.add(stored(name)));
    running.forEach(manifest -> kept.add(manifest.folder()));
    for (Path entry : Folders.list(folder.resolve(".store"))) {
      if (!kept.contains(entry)) {
        Folders.delete(entry);
      }
    }
  }

  /** Moves a loose addin out of the way. It may be someone's only copy, so it is not deleted. */
  Path setAside(Path manifest) throws IOException {
    Path home = Objects.requireNonNull(manifest.getParent());
    Path loose = home.equals(folder) ? manifest : home;
    Path aside =
        Files.createDirectories(folder.resolve(".removed"))
            .resolve(loose.getFileName() + "-" + System.currentTimeMillis());
    return Files.move(loose, aside);
  }
}
