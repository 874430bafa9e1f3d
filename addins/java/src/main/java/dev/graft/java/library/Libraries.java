package dev.graft.java.library;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out the same {@link ClassRoot} for a jar or a folder until it changes. Thread-safe. */
public final class Libraries {
  private record Known(long stamp, ClassRoot root, @Nullable Archive archive) {}

  private final Map<Path, Known> known = new ConcurrentHashMap<>();
  private final Map<Integer, Platform> platforms = new HashMap<>();
  private final Archive signatures = new Archive(Platform.home().resolve("lib").resolve("ct.sym"));

  /** The classes of a release; those of Graft's own JDK if it does not know that one. */
  public synchronized Platform platform(int release) {
    int own = Runtime.version().feature();
    Platform platform = platforms.get(release);
    if (platform == null) {
      try {
        platform =
            release == own
                ? Platform.running()
                : Platform.older(release, signatures).orElseGet(() -> platform(own));
      } catch (IOException e) {
        platform = platform(own); // a trimmed JDK, whose compiler will refuse that release itself
      }
      platforms.put(release, platform);
    }
    return platform;
  }

  /** A jar or a folder as it is now. One that is missing has no classes. */
  public ClassRoot root(Path path) {
    boolean folder = Files.isDirectory(path);
    List<Path> files = folder ? filesIn(path) : List.of(path);
    long stamp = 0;
    for (Path file : files) {
      File plain = file.toFile();
      stamp += (plain.lastModified() * 31 + plain.length()) * 31 + file.hashCode();
    }
    Known old = known.get(path);
    if (old != null && old.stamp() == stamp) {
      return old.root();
    }
    Archive archive = folder ? null : new Archive(path);
    ClassRoot root =
        archive != null
            ? new ClassRoot(path, "", 0, archive::names, archive::read)
            : new ClassRoot(
                path,
                "",
                0,
                () ->
                    files.stream()
                        .map(
                            file ->
                                path.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList(),
                entry -> Files.readAllBytes(path.resolve(entry)));
    release(known.put(path, new Known(stamp, root, archive)));
    return root;
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files =
        Files.find(folder, Integer.MAX_VALUE, (file, attributes) -> attributes.isRegularFile())) {
      return files.toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(); // a build is replacing it, and the next look finds it again
    }
  }

  /** Closes the jars. They open again when they are next read. */
  public void release() {
    known.values().forEach(Libraries::release);
    signatures.release();
  }

  /**
   * Drops what is known of jars and folders, which would otherwise pile up from one solution to the
   * next.
   */
  public void forget() {
    release();
    known.clear();
  }

  private static void release(@Nullable Known library) {
    if (library != null && library.archive() != null) {
      library.archive().release();
    }
  }
}
