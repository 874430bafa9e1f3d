package dev.graft.java.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.api.ClassSources;
import dev.graft.java.text.Words;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Writes the source of a compiled class into the cache: the attached one, or else a decompiled one.
 */
public final class LibrarySources {
  /** The time of a file that nothing has written to since this class did. */
  private static final long UNTOUCHED = 1_000_000_000_000L;

  private final Path folder;
  private final Libraries libraries;

  public LibrarySources(Path folder, Libraries libraries) {
    this.folder = folder;
    this.libraries = libraries;
  }

  /** Where the sources are written, to be shown. */
  public Path folder() {
    return folder;
  }

  /** The source of a class as Graft's own JDK or a library has it. */
  public Optional<ClassSources.Found> find(
      ClassFile compiled, boolean decompile, Progress progress) {
    // The classes of an older release are signatures without code.
    ClassFile real =
        compiled.root().module().isEmpty()
            ? compiled
            : libraries
                .platform(Runtime.version().feature())
                .find(compiled.binaryName())
                .orElse(compiled);
    return ofExactly(real, decompile, progress);
  }

  /**
   * The source of this very class file.
   *
   * @throws DiagnosticException if the cache cannot be written, or the class cannot be decompiled
   */
  public synchronized Optional<ClassSources.Found> ofExactly(
      ClassFile compiled, boolean decompile, Progress progress) {
    ClassFile top = outermost(compiled);
    String path = top.binaryName().replace('.', '/');
    // The name becomes a path, and a jar's entries can be called anything.
    if (!Stream.of(path.split("/", -1)).allMatch(SourceVersion::isIdentifier)) {
      return Optional.empty();
    }
    try {
      Optional<ClassSources.Found> attached = attached(top, path);
      return attached.isPresent() || !decompile
          ? attached
          : Optional.of(decompiled(top, path, progress));
    } catch (IOException e) {
      throw DiagnosticException.of(
          top.root().origin(), "show the source of " + top.binaryName(), e);
    }
  }

  /** The source of a class of the JDK in {@code home}, which is not the one that Graft runs on. */
  public Optional<ClassSources.Found> inOtherJdk(Path home, String binaryName, Progress progress) {
    String packageName = Words.qualifier(binaryName);
    try (FileSystem image =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()))) {
      for (String module :
          packageName.isEmpty()
              ? List.<String>of()
              : namesIn(image.getPath("/packages", packageName))) {
        String folder = packageName.replace('.', '/');
        ClassRoot root =
            new ClassRoot(
                home,
                module,
                0,
                () ->
                    namesIn(image.getPath("/modules", module, folder)).stream()
                        .map(name -> folder + "/" + name)
                        .toList(),
                entry -> Files.readAllBytes(image.getPath("/modules", module, entry)));
        Optional<ClassFile> compiled = root.find(binaryName);
        if (compiled.isPresent()) {
          return ofExactly(compiled.get(), true, progress);
        }
      }
    } catch (IOException e) {
      // It has no such package, or is a JDK 8, which has no image.
    }
    return Optional.empty();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.map(child -> String.valueOf(child.getFileName())).toList();
    }
  }

  private static ClassFile outermost(ClassFile file) {
    String name = file.binaryName();
    for (int at = name.indexOf('$'); at >= 0; at = name.indexOf('$', at + 1)) {
      Optional<ClassFile> outer = file.root().find(name.substring(0, at));
      if (outer.isPresent()) {
        return outer.get();
      }
    }
    return file;
  }

  private Optional<ClassSources.Found> attached(ClassFile top, String path) throws IOException {
    String module = top.root().module();
    String name =
        ClassHeader.of(top)
            .map(ClassHeader::sourceFile)
            .filter(each -> each.matches("[\\p{L}\\p{N}_$]+\\.java"))
            .map(each -> path.substring(0, path.lastIndexOf('/') + 1) + each)
            .orElse(path + ".java");
    for (Path archive : archivesOf(top.root())) {
      Path file = folder.resolve(keyOf(archive, archive.toFile().lastModified())).resolve(name);
      if (isIntact(file)
          || (Files.isRegularFile(archive)
              && extract(archive, module.isEmpty() ? name : module + "/" + name, file))) {
        return Optional.of(new ClassSources.Found(file, false, Map.of()));
      }
    }
    return Optional.empty();
  }

  /** Where the sources of these classes may be. */
  static List<Path> archivesOf(ClassRoot root) {
    Path origin = root.origin();
    return root.module().isEmpty()
        ? List.of(
            origin.resolveSibling(
                String.valueOf(origin.getFileName()).replaceFirst("\\.jar$", "") + "-sources.jar"),
            origin)
        : List.of(origin.resolve("lib").resolve("src.zip"));
  }

  private static boolean extract(Path zip, String entry, Path file) throws IOException {
    Archive archive = new Archive(zip);
    byte[] bytes;
    try {
      bytes = archive.read(entry);
    } catch (IOException e) {
      return false; // it is not in there, or the archive is broken
    } finally {
      archive.release();
    }
    store(file, bytes);
    return true;
  }

  private ClassSources.Found decompiled(ClassFile top, String path, Progress progress)
      throws IOException {
    Path origin = top.root().origin();
    Path place =
        folder.resolve(
            keyOf(
                    origin,
                    Files.isRegularFile(origin)
                        ? origin.toFile().lastModified()
                        : Arrays.hashCode(top.bytes()))
                + "-decompiled");
    Path file = place.resolve(path + ".java");
    Path table = place.resolve(path + ".lines");
    if (!isIntact(file) || !isIntact(table)) {
      progress.update("Decompiling " + top.binaryName(), -1);
      Decompilation result = new Decompilation(top);
      if (result.text().isEmpty()) {
        throw new DiagnosticException(
            Location.of(origin), top.binaryName() + " has no sources, and cannot be decompiled");
      }
      store(file, result.text().getBytes(UTF_8));
      store(
          table,
          result.lines().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining("\n"))
              .getBytes(UTF_8));
    }
    Map<Integer, Integer> lines = new HashMap<>();
    Pattern.compile("(\\d{1,9})=(\\d{1,9})")
        .matcher(Files.readString(table, ISO_8859_1))
        .results()
        .forEach(pair -> lines.put(Integer.valueOf(pair.group(1)), Integer.valueOf(pair.group(2))));
    return new ClassSources.Found(file, true, lines);
  }

  private static void store(Path file, byte[] content) throws IOException {
    AtomicFiles.write(file, content);
    file.toFile().setLastModified(UNTOUCHED);
  }

  private static boolean isIntact(Path file) {
    return file.toFile().lastModified() == UNTOUCHED;
  }

  private static String keyOf(Path origin, long version) {
    return Directories.keyOf(origin) + "-" + Long.toHexString(version);
  }
}
