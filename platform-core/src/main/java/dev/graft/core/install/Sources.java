package dev.graft.core.install;

import dev.graft.core.api.AddinInfo.Origin;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.manifest.ManifestReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gathers the manifests from all the places where addins lie, and settles which copy counts. */
final class Sources {
  /** An addin's manifest, or why it cannot be read. */
  record Found(
      String id,
      Path file,
      Origin origin,
      @Nullable Manifest manifest,
      @Nullable Diagnostic problem,
      long readNanos,
      long stamp) {}

  private final ManifestFinder finder = new ManifestFinder(problem -> {});
  private final Path shipped;
  private final UserAddins user;
  private final List<Path> devFolders;
  private final Map<Path, Found> known = new ConcurrentHashMap<>();

  Sources(Directories directories, UserAddins user, List<Path> devFolders) {
    shipped = directories.install().resolve("addins");
    this.user = user;
    this.devFolders = devFolders;
  }

  /** The one manifest in a folder, read afresh. Throws {@link DiagnosticException}. */
  static Manifest manifestIn(Path folder) {
    return new ManifestFinder(problem -> {}).read(fileIn(folder));
  }

  static Path fileIn(Path folder) {
    List<Path> files = ManifestFinder.filesIn(folder);
    if (files.size() != 1) {
      throw new DiagnosticException(
          Location.of(folder),
          !Files.isDirectory(folder)
              ? "there is no such folder"
              : "an addin's folder has one *.addin file, and this has " + files.size());
    }
    return files.get(0);
  }

  /** Has a manifest read again by the next scan, so that its addin starts afresh. */
  void forget(Path folder) {

    known.keySet().removeIf(file -> file.startsWith(folder));
  }

  /** A manifest whose file is unchanged is the same object as before, so its addin runs on. */
  List<Found> scan(Registry registry, boolean shippedWins) {
    Map<Path, Found> read = new HashMap<>();
    Map<String, Found> chosen = new TreeMap<>();
    for (Path file : finder.files(shipped)) {
      offer(read(file, Origin.SHIPPED, read), chosen);
    }
    Map<String, Found> distribution = Map.copyOf(chosen);
    for (Path file : finder.files(user.folder())) {
      Found loose = read(file, Origin.USER, read);
      if (!registry.installed().containsKey(loose.id())) {
        offer(loose, chosen);
      }
    }
    registry
        .installed()
        .forEach(
            (id, name) -> {
              List<Path> files = ManifestFinder.filesIn(user.stored(name));
              Found found =
                  read(
                      files.isEmpty() ? user.stored(name).resolve(id + ".addin") : files.get(0),
                      Origin.USER,
                      read);
              offer(
                  found.manifest() != null
                      ? found
                      : new Found(id, found.file(), Origin.USER, null, found.problem(), 0, 0),
                  chosen);
            });
    for (Path folder : devFolders) {
      for (Path file : ManifestFinder.filesIn(folder)) {
        Found found = read(file, Origin.FOLDER, read);
        chosen.put(found.id(), found);
      }
    }
    if (shippedWins) {
      chosen.putAll(distribution);
    }
    known.keySet().removeIf(file -> !read.containsKey(file) && !Files.exists(file));

    return List.copyOf(chosen.values());
  }

  /** The copies of an addin that were put into the user directory by hand. */
  List<Found> loose(String id) {
    return finder.files(user.folder()).stream()
        .map(file -> read(file, Origin.USER, new HashMap<>()))
        .filter(found -> found.id().equals(id))
        .toList();
  }

  // The higher version counts, and of two equal ones the later: the user's.
  private static void offer(Found found, Map<String, Found> chosen) {
    Found other = chosen.get(found.id());
    if (other == null
        || other.manifest() == null
        || (found.manifest() != null
            && found.manifest().version().compareTo(other.manifest().version()) >= 0)) {
      chosen.put(found.id(), found);
    } else if (found.manifest() == null) {
      chosen.put(found.id() + " " + found.file(), found);
    }
  }

  private Found read(Path file, Origin origin, Map<Path, Found> read) {
    Found found = known.get(file);
    if (found == null || (origin == Origin.USER && found.stamp() != file.toFile().lastModified())) {
      found = readAfresh(file, origin);
    }
    known.put(file, found);
    read.put(file, found);
    return found;
  }

  private Found readAfresh(Path file, Origin origin) {
    long stamp = file.toFile().lastModified();
    long begin = System.nanoTime();
    try {
      Manifest manifest = finder.read(file);
      return new Found(
          manifest.id(), file, origin, manifest, null, System.nanoTime() - begin, stamp);
    } catch (DiagnosticException e) {
      return new Found(ManifestReader.idOfFile(file), file, origin, null, e.diagnostic(), 0, stamp);
    }
  }
}
