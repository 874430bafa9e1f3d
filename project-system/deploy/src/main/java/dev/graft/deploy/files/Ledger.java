package dev.graft.deploy.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files that Graft has put into one folder. It lies in the user directory, so the folder holds
 * only what is listed. A file that it does not name is the user's.
 */
final class Ledger {
  /**
   * One file.
   *
   * @param contents the fingerprints that Graft's copy may have: two while it is being replaced
   * @param owners the deployments that list it
   */
  record Entry(Set<String> contents, Set<String> owners) {}

  final Map<Path, Entry> entries = new TreeMap<>();

  private final Path file;

  /** Throws {@link DiagnosticException} if the record is damaged or newer, and leaves it alone. */
  Ledger(Directories directories, Path folder) {
    file = directories.state().resolve("deployed").resolve(Directories.keyOf(folder) + ".xml");
    if (!Files.exists(file)) {
      return;
    }
    try {
      XmlElement root = XmlElement.read(file);
      if (!root.required("format").strip().equals("1")) {
        throw new DiagnosticException(
            root.location(),
            "it has format " + root.required("format") + ", and this version reads only format 1");
      }
      for (XmlElement entry : root.children()) {
        entries.put(
            Path.of(URI.create(entry.required("uri"))),
            new Entry(new TreeSet<>(entry.list("contents")), new TreeSet<>(entry.list("owners"))));
      }
    } catch (DiagnosticException | IllegalArgumentException | FileSystemNotFoundException e) {
      throw new DiagnosticException(
          Location.of(file),
          "the record of what was deployed to "
              + folder
              + " cannot be used ("
              + (e instanceof DiagnosticException known
                  ? known.diagnostic().message()
                  : e.getMessage())
              + "); without it, old copies there are left alone",
          e);
    }
  }

  boolean isOurs(Path target, String fingerprint) {
    Entry entry = entries.get(target);
    return entry != null && entry.contents().contains(fingerprint);
  }

  Entry claim(Path target, String owner) {
    Entry entry =
        entries.computeIfAbsent(target, path -> new Entry(new TreeSet<>(), new TreeSet<>()));
    entry.owners().add(owner);
    return entry;
  }

  void save() throws IOException {
    XmlText xml = new XmlText().open("Deployed", "format", 1);
    entries.forEach(
        (target, entry) ->
            xml.empty(
                "File",
                "uri",
                target.toUri().toASCIIString(),
                "contents",
                String.join(",", entry.contents()),
                "owners",
                String.join(",", entry.owners())));
    AtomicFiles.write(file, xml.close().toString().getBytes(UTF_8));
  }
}
