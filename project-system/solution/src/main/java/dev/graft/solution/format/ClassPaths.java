package dev.graft.solution.format;

import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The class paths of one plain assembly. Of two versions of a library, a declared one wins, then
 * one that a declared library needs, then that of the first referenced assembly.
 */
final class ClassPaths {
  private record Entry(Reference reference, boolean compiles, boolean runs, String neededBy) {
    Entry or(Entry other) {
      return new Entry(reference, compiles || other.compiles, runs || other.runs, neededBy);
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<LibraryResolver.Wanted, XmlElement> libraries = new LinkedHashMap<>();
  private final List<Entry> inherited = new ArrayList<>();

  void add(Reference reference, String scope) {
    put(new Entry(reference, compiles(scope), runs(scope), ""));
  }

  void addLibrary(LibraryResolver.Wanted library, XmlElement declaration) {
    libraries.putIfAbsent(library, declaration);
  }

  void addAssembly(Assembly assembly, String scope) {
    add(new Reference.Built(new Target(assembly.name(), Scope.MAIN)), scope);
    Set<Reference> compiled = new HashSet<>(assembly.main().compilePath());
    Map<String, String> parents = new HashMap<>();
    assembly.needs().forEach(need -> parents.put(need.name(), need.neededBy()));
    for (Reference reference : assembly.main().runtimePath()) {
      String parent = parents.getOrDefault(reference.name(), "");
      inherited.add(
          new Entry(
              reference,
              compiles(scope) && compiled.contains(reference),
              runs(scope),
              parent.isEmpty() ? assembly.name() : parent));
    }
  }

  /** Adds what is needed indirectly. */
  void complete(Sources sources) {
    if (!libraries.isEmpty()) {
      Map<String, XmlElement> causes = new HashMap<>();
      libraries.forEach((library, element) -> causes.put(identity(library.coordinates()), element));
      XmlElement first = libraries.values().iterator().next();
      for (LibraryResolver.Resolved library : sources.libraries(List.copyOf(libraries.keySet()))) {
        XmlElement cause =
            causes.computeIfAbsent(
                identity(library.reference().name()),
                key -> causes.getOrDefault(identity(library.neededBy()), first));
        put(
            new Entry(
                Values.placed(library.reference(), cause),
                compiles(library.scope()),
                runs(library.scope()),
                library.neededBy()));
      }
    }
    inherited.forEach(this::put);
  }

  List<Reference> compile() {
    return entries.values().stream().filter(Entry::compiles).map(Entry::reference).toList();
  }

  List<Reference> runtime() {
    return entries.values().stream().filter(Entry::runs).map(Entry::reference).toList();
  }

  List<Reference> all() {
    return entries.values().stream().map(Entry::reference).toList();
  }

  List<Need> needs() {
    return entries.values().stream()
        .map(entry -> new Need(entry.reference().name(), entry.neededBy()))
        .toList();
  }

  private void put(Entry entry) {
    entries.merge(identity(entry.reference().name()), entry, Entry::or);
  }

  private static String identity(String name) {
    return name.indexOf(':') < 0
        ? name
        : Coordinates.parse(name).map(library -> library.withoutVersion().toString()).orElse(name);
  }

  private static boolean compiles(String scope) {
    return !scope.equals("runtime") && !scope.equals("test");
  }

  private static boolean runs(String scope) {
    return !scope.equals("provided") && !scope.equals("test");
  }
}
