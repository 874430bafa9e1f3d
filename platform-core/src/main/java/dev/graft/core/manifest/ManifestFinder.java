package dev.graft.core.manifest;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;

/** Finds and reads the manifests in folders. One that cannot be read is reported and left out. */
public final class ManifestFinder {
  private static final int MAX_DEPTH = 8;

  private final XmlReader xml = new XmlReader();
  private final Consumer<Diagnostic> problems;

  public ManifestFinder(Consumer<Diagnostic> problems) {
    this.problems = problems;
  }

  /** Reads all of {@link #files}. */
  public List<Manifest> find(Path folder) {
    List<Manifest> found = new ArrayList<>();
    for (Path file : files(folder)) {
      try {
        found.add(read(file));
      } catch (DiagnosticException e) {
        problems.accept(e.diagnostic());
      }
    }
    return found;
  }

  /** Throws {@link DiagnosticException}. */
  public Manifest read(Path file) {
    return ManifestReader.read(xml.read(file), xml);
  }

  /** The manifest files in a folder and below it, but not inside an addin or a hidden folder. */
  public List<Path> files(Path folder) {
    List<Path> found = new ArrayList<>();
    collect(folder, 0, found);
    return found;
  }

  private void collect(Path folder, int depth, List<Path> found) {
    List<Path> own = filesIn(folder);
    found.addAll(own);
    // A stray manifest at the top must not hide the addins beside it.
    if ((own.isEmpty() || depth == 0) && depth < MAX_DEPTH) {
      for (String name : visibleNames(folder)) {
        collect(folder.resolve(name), depth + 1, found);
      }
    }
  }

  /** The manifest files directly in a folder. */
  public static List<Path> filesIn(Path folder) {
    List<Path> files = new ArrayList<>();
    for (String name : visibleNames(folder)) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".addin")
          && !folder.resolve(name).toFile().isDirectory()) {
        files.add(folder.resolve(name));
      }
    }
    return files;
  }

  private static List<String> visibleNames(Path folder) {
    List<String> names = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (!name.startsWith(".")) {
        names.add(name);
      }
    }
    Collections.sort(names);
    return names;
  }

  /** The manifest of the core itself, which lies in its jar. */
  public Manifest core() {
    try (InputStream in =
        Objects.requireNonNull(
            ManifestFinder.class.getResourceAsStream("/dev/graft/core/core.addin"))) {
      return ManifestReader.read(xml.read(Path.of("core.addin"), in), xml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
