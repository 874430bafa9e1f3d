package dev.graft.addinmanager.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The file {@code index.xml}, which makes a folder of packages a repository. */
public final class RepositoryIndex {
  static final String NAME = "index.xml";

  private RepositoryIndex() {}

  /** Writes the index of the packages in and below a folder, and returns how many there are. */
  public static int write(Path folder, Addins addins) {
    Path index = folder.resolve(NAME);
    if (Files.exists(index)) {
      read(index, index.toUri()); // What cannot be read is not overwritten.
    }
    try (Stream<Path> walk = Files.walk(folder)) {
      List<Path> packages =
          walk.filter(
                  file -> file.toString().endsWith(Packages.EXTENSION) && Files.isRegularFile(file))
              .sorted()
              .toList();
      XmlText xml = new XmlText().open("Repository", "format", 1);
      for (Path file : packages) {
        AddinInfo addin = Scratch.use(scratch -> addins.describe(scratch.folderOf(file)));
        xml.open(
            "Addin",
            "id",
            addin.id(),
            "version",
            addin.version(),
            "name",
            addin.name(),
            "description",
            addin.description(),
            "file",
            folder.toUri().relativize(file.toUri()).toASCIIString(),
            "sha256",
            Packages.sha256(file));
        addin
            .dependencies()
            .forEach(
                need ->
                    xml.empty(
                        "Dependency",
                        "addin",
                        need.addin(),
                        "version",
                        need.range(),
                        "optional",
                        need.optional()));
        xml.close();
      }
      AtomicFiles.write(index, xml.close().toString().getBytes(UTF_8));
      return packages.size();
    } catch (IOException e) {
      throw DiagnosticException.of(folder, "index", e);
    }
  }

  /** {@code address} is where the file came from, and what its packages' names are relative to. */
  static List<Offer> read(Path file, URI address) {
    XmlElement root = XmlElement.read(file);
    if (!root.name().equals("Repository")) {
      throw new DiagnosticException(
          root.location(),
          "a repository's index starts with <Repository>, not <" + root.name() + ">");
    } else if (!root.required("format").strip().equals("1")) {
      throw new DiagnosticException(
          root.location(),
          "the index has format "
              + root.required("format")
              + ", and this version reads only format 1");
    }
    return root.children().stream()
        .filter(entry -> entry.name().equals("Addin"))
        .map(entry -> offer(entry, address))
        .toList();
  }

  private static Offer offer(XmlElement entry, URI address) {
    try {
      String version = entry.required("version").strip();
      List<AddinInfo.Dependency> needs =
          entry.children().stream()
              .map(
                  need ->
                      new AddinInfo.Dependency(
                          need.required("addin").strip(),
                          need.attribute("version").orElse(""),
                          need.flag("optional")))
              .toList();
      // Both throw for a malformed version or range.
      AddinInfo.compareVersions(version, version);
      needs.forEach(need -> need.accepts(version));
      URI file = address.resolve(entry.required("file").strip().replace(" ", "%20"));
      if (address.resolve(".").relativize(file).isAbsolute()) {
        throw new IllegalArgumentException(
            "the package " + entry.required("file") + " lies outside the repository");
      }
      String id = entry.required("id").strip();
      return new Offer(
          id,
          entry.attribute("name").orElse(id),
          version,
          entry.attribute("description").orElse(""),
          file,
          entry.required("sha256").strip(),
          needs);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(entry.location(), String.valueOf(e.getMessage()), e);
    }
  }
}
