package dev.graft.core.manifest;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** The manifests in a folder or, if it has none, in the folders below it. */
  public List<Manifest> find(Path folder) {
    List<Manifest> found = new ArrayList<>();
    find(folder, 0, found);
    return found;
  }

  private void find(Path folder, int depth, List<Manifest> found) {
    String[] names = folder.toFile().list();
    if (names == null) {
      if (Files.isDirectory(folder)) {
        problems.accept(Diagnostic.error(Location.of(folder), "cannot read this folder"));
      }
      return;
    }
    Arrays.sort(names);
    boolean isAddin = false;
    for (String name : names) {
      if (!name.startsWith(".")
          && name.toLowerCase(Locale.ROOT).endsWith(".addin")
          && !Files.isDirectory(folder.resolve(name))) {
        isAddin = true;
        try {
          found.add(ManifestReader.read(xml.read(folder.resolve(name)), xml));
        } catch (DiagnosticException e) {
          problems.accept(e.diagnostic());
        }
      }
    }
    // A stray manifest at the top must not hide the addins beside it.
    if ((!isAddin || depth == 0) && depth < MAX_DEPTH) {
      for (String name : names) {
        if (!name.startsWith(".")) {
          find(folder.resolve(name), depth + 1, found);
        }
      }
    }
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
