package dev.graft.core.runtime;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.Guard;
import dev.graft.core.manifest.Guarded;
import dev.graft.core.manifest.Manifest;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.openide.util.Lookup;

/** What a manifest's {@code Runtime} comes to on this machine, with its conditions decided. */
public final class Imports {
  private final Manifest manifest;
  private final List<XmlElement> elements = new ArrayList<>();

  /** No addin's code may run yet, so only the built-in condition can be used here. */
  Imports(Manifest manifest, Expander expander) {
    this.manifest = manifest;
    for (Guarded entry : manifest.runtime()) {
      boolean holds = true;
      for (Guard guard : entry.guards()) {
        holds &= guard.holds(leaf -> compare(leaf, expander));
      }
      if (holds) {
        elements.add(entry.element());
      }
    }
  }

  private static boolean compare(XmlElement condition, Expander expander) {
    if (!condition.required("name").strip().equals("Compare")) {
      throw new DiagnosticException(
          condition.location(), "only the condition Compare can be used inside Runtime");
    }
    return new CompareCondition()
        .holds(new ExpandedAttributes(condition, expander, null), Lookup.EMPTY);
  }

  /** Throws {@link DiagnosticException} if the addin cannot run here. */
  void check() {
    for (XmlElement element : elements) {
      if (element.name().equals("DisableAddIn")) {
        throw new DiagnosticException(
            element.location(), element.attribute("message").orElse("its manifest disables it"));
      }
      String jar = jarOf(element);
      if (!jar.isEmpty() && !jar.contains("*") && !resolve(element, jar).toFile().exists()) {
        throw new DiagnosticException(element.location(), "the file " + jar + " is missing");
      }
    }
  }

  /** The {@code Doozer} and {@code ConditionEvaluator} elements. */
  public List<XmlElement> extensions() {
    List<XmlElement> all = new ArrayList<>();
    for (XmlElement element : elements) {
      for (XmlElement child : element.children()) {
        if (child.name().equals("Doozer") || child.name().equals("ConditionEvaluator")) {
          all.add(child);
        }
      }
    }
    return all;
  }

  /** The jars and class folders, with patterns such as {@code lib/*.jar} filled in. */
  public List<Path> classPath() {
    Set<Path> jars = new LinkedHashSet<>();
    for (XmlElement element : elements) {
      String jar = jarOf(element);
      int star = jar.lastIndexOf('*');
      if (star >= 0) {
        int name = jar.lastIndexOf('/', star) + 1;
        Path folder = resolve(element, jar.substring(0, name));
        for (String file :
            new TreeSet<>(
                List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))) {
          if (file.startsWith(jar.substring(name, star))
              && file.endsWith(jar.substring(star + 1))) {
            jars.add(folder.resolve(file));
          }
        }
      } else if (!jar.isEmpty()) {
        jars.add(resolve(element, jar));
      }
    }
    return List.copyOf(jars);
  }

  private static String jarOf(XmlElement element) {
    return element.attribute("jar").orElse("").strip().replace('\\', '/');
  }

  private Path resolve(XmlElement element, String name) {
    try {
      return manifest.folder().resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new DiagnosticException(element.location(), "'" + name + "' is not a file name", e);
    }
  }
}
