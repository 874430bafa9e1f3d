package dev.graft.solution.format;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Reference;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Reads the attributes of a solution file, and says what is wrong with them. */
final class Values {
  private Values() {}

  /** Without the spaces around it; empty when it is absent. */
  static String text(XmlElement element, String name) {
    return element.attribute(name).orElse("").strip();
  }

  static String required(XmlElement element, String name) {
    String value = text(element, name);
    if (value.isEmpty()) {
      throw new DiagnosticException(
          element.location(), "<" + element.name() + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  /** Either kind of slash separates names, so that a solution opens on any system. */
  static Path path(Path folder, XmlElement element, String name) {
    String value = required(element, name);
    try {
      return folder.resolve(value.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new DiagnosticException(
          element.location(), "'" + value + "' is no path: " + e.getReason(), e);
    }
  }

  static List<XmlElement> children(XmlElement element, String name) {
    return element.children().stream().filter(child -> child.name().equals(name)).toList();
  }

  /** Runs one part of the reading, whose failure must not stop the rest. */
  static void attempt(List<Diagnostic> problems, Runnable part) {
    try {
      part.run();
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
    }
  }

  static Reference.Missing missing(String name, XmlElement element, String cause) {
    return new Reference.Missing(name, Diagnostic.error(element.location(), cause));
  }

  /** The same failure, told at the element that asked for the library. */
  static Reference placed(Reference reference, XmlElement element) {
    return reference instanceof Reference.Missing missing
        ? missing(missing.name(), element, missing.cause().message())
        : reference;
  }

  /** A jar is named by its path from the solution's folder. */
  static Reference jar(Path folder, Path file, XmlElement element) {
    String name =
        file.startsWith(folder)
            ? folder.relativize(file).toString().replace(File.separatorChar, '/')
            : file.toString();
    return Files.exists(file)
        ? new Reference.Library(name, file)
        : missing(name, element, "the jar " + name + " does not exist");
  }

  static String noSuch(String kind, String name, Collection<String> known) {
    return "there is no "
        + kind
        + " '"
        + name
        + "'"
        + (known.isEmpty() || known.size() > 20 ? "" : "; there are: " + String.join(", ", known));
  }
}
