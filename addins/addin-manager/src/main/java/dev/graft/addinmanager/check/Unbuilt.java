package dev.graft.addinmanager.check;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the classes of an addin come from while it is being written, and its jars may not exist.
 *
 * @param sources the source folders of its project
 * @param classPath what the last build of its project made
 */
record Unbuilt(List<Path> sources, List<Path> classPath) {
  static final Unbuilt NONE = new Unbuilt(List.of(), List.of());
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

  /** Whether a source declares the class, and no class file is as new as that. */
  boolean isOnlyInSource(String className) {
    if (!NAME.matcher(className).matches() || className.startsWith(".")) {
      return false;
    }
    String path = className.replace('.', '/');
    List<String> names = List.of(path.split("\\$", -1));
    long built =
        classPath.stream()
            .mapToLong(root -> root.resolve(path + ".class").toFile().lastModified())
            .max()
            .orElse(0);
    return sources.stream()
        .map(root -> root.resolve(names.get(0) + ".java"))
        .filter(source -> source.toFile().lastModified() > built)
        .anyMatch(source -> names.stream().skip(1).allMatch(nested -> declares(source, nested)));
  }

  private static boolean declares(Path source, String nested) {
    try {
      return Pattern.compile("\\b(?:class|record|enum)\\s+" + Pattern.quote(nested) + "\\b")
          .matcher(new String(Files.readAllBytes(source), StandardCharsets.UTF_8))
          .find();
    } catch (IOException e) {
      return false;
    }
  }

  boolean hasPackage(String name) {
    return sources.stream()
        .anyMatch(root -> new File(root.toFile(), name.replace('.', '/')).isDirectory());
  }

  /** Whether a problem only says that the build has yet to make a jar. */
  boolean explains(Diagnostic problem) {
    return !sources.isEmpty() && problem.message().matches(".* cannot run: the file .* is missing");
  }

  /** The top-level classes of the sources that have not been built since they changed. */
  List<String> classesOnlyInSource() {
    List<String> names = new ArrayList<>();
    for (Path root : sources.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.walk(root)) {
        files
            .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
            .filter(name -> name.endsWith(".java"))
            .map(name -> name.substring(0, name.length() - ".java".length()))
            .filter(this::isOnlyInSource)
            .forEach(names::add);
      } catch (IOException e) {
        throw DiagnosticException.of(root, "list", e);
      }
    }
    return names;
  }
}
