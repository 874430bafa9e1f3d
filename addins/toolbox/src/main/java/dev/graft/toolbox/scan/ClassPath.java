package dev.graft.toolbox.scan;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Jars and folders of classes to read from, in order, after the JDK. Each opens when first needed.
 */
final class ClassPath implements AutoCloseable {
  private static final int MAX_BYTES = 8 << 20;

  /** A class, and the jar or folder that it is in; none for the JDK's. */
  record Found(ClassInfo info, Optional<Path> origin) {}

  private final List<Path> roots;
  private final Map<Path, Optional<ZipFile>> jars = new HashMap<>();
  private final Map<String, Optional<Found>> classes = new HashMap<>();

  ClassPath(List<Path> roots) {
    this.roots = roots;
  }

  /** The names of the classes in one root. */
  static List<String> classesIn(Path root) throws IOException {
    List<String> files;
    if (Files.isDirectory(root)) {
      try (Stream<Path> all = Files.walk(root)) {
        files =
            all.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    } else {
      try (ZipFile jar = new ZipFile(root.toFile())) {
        files = jar.stream().map(ZipEntry::getName).toList();
      }
    }
    return files.stream()
        .filter(file -> file.endsWith(".class") && !file.contains("-"))
        .map(file -> file.substring(0, file.length() - ".class".length()))
        .sorted()
        .toList();
  }

  /** Empty for a class that is missing or damaged. */
  Optional<Found> find(String name) {
    return classes.computeIfAbsent(name, this::load);
  }

  private Optional<Found> load(String name) {
    try (InputStream jdk =
        name.startsWith("java")
            ? ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")
            : null) {
      if (jdk != null) {
        return Optional.of(new Found(ClassInfo.read(jdk.readAllBytes()), Optional.empty()));
      }
      for (Path root : roots) {
        Optional<byte[]> bytes = read(root, name + ".class", MAX_BYTES);
        if (bytes.isPresent()) {
          return Optional.of(new Found(ClassInfo.read(bytes.get()), Optional.of(root)))
              .filter(found -> found.info().name.equals(name));
        }
      }
      return Optional.empty();
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A file of one root; empty when it is missing or longer than {@code limit}. */
  Optional<byte[]> read(Path root, String name, int limit) {
    try (InputStream in = open(root, name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(in.readNBytes(limit + 1)).filter(bytes -> bytes.length <= limit);
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private @Nullable InputStream open(Path root, String name) throws IOException {
    if (Files.isDirectory(root)) {
      Path file = root.resolve(name).normalize();
      return file.startsWith(root.normalize()) && Files.isRegularFile(file)
          ? Files.newInputStream(file)
          : null;
    }
    ZipFile jar = jars.computeIfAbsent(root, ClassPath::openJar).orElse(null);
    ZipEntry entry = jar == null ? null : jar.getEntry(name);
    return jar == null || entry == null ? null : jar.getInputStream(entry);
  }

  private static Optional<ZipFile> openJar(Path file) {
    try {
      return Optional.of(new ZipFile(file.toFile()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars.values().stream().flatMap(Optional::stream).toList()) {
      jar.close();
    }
  }
}
