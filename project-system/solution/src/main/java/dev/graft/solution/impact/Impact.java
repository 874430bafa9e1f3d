package dev.graft.solution.impact;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the sources of a target that a change can concern. */
public final class Impact {
  private final Analysis own;
  private final Map<String, String> simpleNames = new HashMap<>();
  private final Map<String, List<String>> users = new HashMap<>();
  private final Map<String, List<String>> heirs = new HashMap<>();

  /** {@code others} are the classes on its class path through which a change may reach it. */
  public Impact(Analysis own, Collection<ClassApi> others) {
    this.own = own;
    own.classes().values().forEach(this::add);
    others.forEach(this::add);
  }

  private void add(ClassApi type) {
    simpleNames.put(type.name(), type.simpleName());
    for (String parent : type.supertypes()) {
      heirs.computeIfAbsent(parent, key -> new ArrayList<>()).add(type.name());
    }
    if (!type.isLocal()) {
      for (String used : type.mentions()) {
        users.computeIfAbsent(used, key -> new ArrayList<>()).add(type.name());
      }
    }
  }

  /** The sources that may compile otherwise after this change. */
  public Set<Path> of(ApiChange change) {
    Set<String> anyUse = spellings(reach(change.reshaped(), users));
    anyUse.addAll(change.names());
    Set<String> memberUse = spellings(reach(change.touched(), users));
    // A subclass gets bridges and clashes from members that it does not spell.
    Set<String> subclasses = reach(change.touched(), heirs);
    Set<Path> found = new HashSet<>();
    own.sources()
        .forEach(
            (file, source) -> {
              Names names = source.names();
              if (names.hasAny(anyUse)
                  || (names.hasAny(change.members()) && names.hasAny(memberUse))
                  || source.classes().stream().anyMatch(subclasses::contains)) {
                found.add(file);
              }
            });
    return found;
  }

  /**
   * The sources whose old class files may mislead the compiler while it compiles classes of these
   * simple names: a constant or a signature in them can follow from what is being changed.
   */
  public static Set<Path> misleading(Analysis analysis, Set<String> declared) {
    Set<String> changing = new HashSet<>(declared);
    Set<Path> found = new HashSet<>();
    for (int known = -1; known != found.size(); ) {
      known = found.size();
      for (Map.Entry<Path, Analysis.Source> entry : analysis.sources().entrySet()) {
        if (!found.contains(entry.getKey()) && entry.getValue().names().hasAny(changing)) {
          List<ClassApi> classes =
              entry.getValue().classes().stream().map(analysis.classes()::get).toList();
          if (classes.stream().anyMatch(type -> follows(type, changing))) {
            found.add(entry.getKey());
            classes.forEach(type -> changing.add(type.simpleName()));
          }
        }
      }
    }
    return found;
  }

  private static boolean follows(ClassApi type, Set<String> changing) {
    return !type.isLocal()
        && (type.hasConstants()
            || type.mentions().stream().map(ClassApi::lastWord).anyMatch(changing::contains));
  }

  private Set<String> spellings(Set<String> classes) {
    Set<String> words = new HashSet<>();
    classes.forEach(name -> words.add(simpleNames.getOrDefault(name, "")));
    return words;
  }

  private static Set<String> reach(Set<String> start, Map<String, List<String>> edges) {
    Set<String> reached = new HashSet<>(start);
    Deque<String> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      for (String next : edges.getOrDefault(open.remove(), List.of())) {
        if (reached.add(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }
}
