package dev.graft.query.model;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Element;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One build of an application, linked to the third-party code that it uses. */
public final class Model {
  final List<CodeAssembly> assemblies = new ArrayList<>();

  /** By internal name. Of equal names, the first. */
  final Map<String, CodeType> byName = new HashMap<>();

  final List<Diagnostic> gaps = new ArrayList<>();
  boolean covered;

  /** Set when it is compared with another. */
  boolean baseline;

  private final Map<Element.Kind, List<CodeElement>> all = new ConcurrentHashMap<>();
  private final Map<Element.Kind, Tangles> tangles = new ConcurrentHashMap<>();

  private Model() {}

  /** Reads and links classes. What cannot be read is among the {@link #gaps}. */
  public static Model read(List<Origin> origins, Progress progress) {
    Model model = new Model();
    try (Loader loader = new Loader(model, progress)) {
      new Linker(model, loader, progress).link(origins);
    }
    return model;
  }

  public List<Diagnostic> gaps() {
    return gaps;
  }

  /** The class path's entries that are not the application's. */
  public List<Path> libraries() {
    List<Origin> origins =
        assemblies.stream().map(assembly -> assembly.origin).filter(Objects::nonNull).toList();
    Set<Path> entries = new LinkedHashSet<>();
    origins.forEach(origin -> entries.addAll(origin.classPath()));
    origins.forEach(origin -> entries.remove(origin.classes()));
    return List.copyOf(entries);
  }

  public boolean hasCoverage() {
    return covered;
  }

  public boolean isBaseline() {
    return baseline;
  }

  /** The application's in the order given, and then the others. */
  public List<CodeAssembly> assemblies() {
    return assemblies;
  }

  public List<CodeElement> all(Element.Kind kind) {
    return all.computeIfAbsent(
        kind,
        key -> {
          List<CodeElement> found = new ArrayList<>();
          for (CodeAssembly assembly : assemblies) {
            collect(assembly, kind, found);
          }
          return found;
        });
  }

  private static void collect(CodeElement element, Element.Kind kind, List<CodeElement> found) {
    if (element.kind() == kind) {
      found.add(element);
    } else {
      for (CodeElement part : element.parts()) {
        collect(part, kind, found);
      }
    }
  }

  public Tangles tangles(Element.Kind kind) {
    return tangles.computeIfAbsent(kind, key -> new Tangles(all(kind), CodeElement::dependencies));
  }

  static <T> List<T> only(Class<T> type, List<?> items) {
    List<T> found = new ArrayList<>();
    for (Object item : items) {
      if (type.isInstance(item)) {
        found.add(type.cast(item));
      }
    }
    return found;
  }
}
