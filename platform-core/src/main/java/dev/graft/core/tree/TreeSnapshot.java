package dev.graft.core.tree;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.manifest.CodonDeclaration;
import dev.graft.core.manifest.ExtensionPoint;
import dev.graft.core.manifest.Guard;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The tree of one set of manifests. It never changes; each path is worked out on first use. */
public final class TreeSnapshot {
  private static final int MAX_INCLUDE_DEPTH = 32;
  private static final int MAX_INCLUDED = 100_000;

  private final Map<String, List<Entry>> written = new HashMap<>();
  private final Map<String, ExtensionPoint> points = new HashMap<>();
  private final List<Entry> includes = new ArrayList<>();
  private final Map<String, List<Entry>> sorted = new ConcurrentHashMap<>();
  private final Map<String, List<Entry>> effective = new ConcurrentHashMap<>();
  private final Set<Location> leftOut = ConcurrentHashMap.newKeySet();
  private final Consumer<Diagnostic> problems;

  /** The order of {@code manifests} decides wherever no ordering hint does. */
  public TreeSnapshot(List<Manifest> manifests, Consumer<Diagnostic> problems) {
    this.problems = problems;
    for (Manifest manifest : manifests) {
      for (ExtensionPoint point : manifest.points()) {
        ExtensionPoint first = points.putIfAbsent(point.path(), point);
        if (first != null) {
          problems.accept(
              Diagnostic.warning(
                  point.element().location(),
                  point.path() + " is already declared at " + first.element().location()));
        }
      }
      for (CodonDeclaration codon : manifest.codons()) {
        Entry entry = new Entry(manifest, codon, codon.guards());
        written.computeIfAbsent(codon.path(), path -> new ArrayList<>()).add(entry);
        if (codon.kind().equals("Include")) {
          includes.add(entry);
        }
      }
    }
  }

  /** The extension point that governs a path. */
  public Optional<ExtensionPoint> pointOf(String path) {
    for (String at = path; !at.isEmpty(); at = TreePaths.parent(at)) {
      ExtensionPoint point = points.get(at);
      if (point != null && (point.nested() || at.equals(path))) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** Every codon written at a path, in order. */
  public List<Entry> declared(String path) {
    List<Entry> entries = sorted.get(path);
    if (entries == null) {
      entries = List.copyOf(CodonOrder.sort(written.getOrDefault(path, List.of()), problems));
      warnOfTwins(entries);
      sorted.put(path, entries);
    }
    return entries;
  }

  private void warnOfTwins(List<Entry> entries) {
    Map<String, Entry> seen = new HashMap<>();
    for (Entry entry : entries) {
      if (!entry.id().isEmpty() && entry.guards().isEmpty() && overridden(entry).isEmpty()) {
        Entry twin = seen.putIfAbsent(entry.id(), entry);
        if (twin != null) {
          problems.accept(
              Diagnostic.warning(
                  entry.element().location(),
                  "the id '"
                      + entry.id()
                      + "' at "
                      + entry.declaration().path()
                      + " is also used at "
                      + twin.element().location()
                      + "; both codons are kept"));
        }
      }
    }
  }

  /** Every codon at and below a path: each is followed by its children, then come other paths. */
  public List<Entry> walk(String root) {
    List<Entry> found = new ArrayList<>();
    walk(root, new TreeSet<>(written.keySet()), found);
    return found;
  }

  private void walk(String path, NavigableSet<String> unvisited, List<Entry> found) {
    if (unvisited.remove(path)) {
      for (Entry entry : declared(path)) {
        found.add(entry);
        walk(entry.declaration().childPath(), unvisited, found);
      }
    }
    String below = path + "/";
    for (String next = unvisited.ceiling(below);
        next != null && next.startsWith(below);
        next = unvisited.ceiling(below)) {
      walk(next, unvisited, found);
    }
  }

  /** The codons that count at a path: Includes spliced in, the hidden and the refused left out. */
  public List<Entry> codons(String path) {
    List<Entry> entries = effective.get(path);
    if (entries == null) {
      entries = codons(path, new ArrayList<>(), new int[1]);
      effective.put(path, entries);
    }
    return entries;
  }

  // Included paths are not cached: where a cycle is cut depends on where it was entered.
  private List<Entry> codons(String path, List<String> including, int[] spent) {
    including.add(path);
    ExtensionPoint point = pointOf(path).orElse(null);
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : withOverrides(declared(path))) {
      if (entry.declaration().kind().equals("Include")) {
        splice(entry, including, spent, entries);
      } else if (point == null || point.accepts(entry.declaration().kind())) {
        entries.add(entry);
      } else {
        leaveOut(entry, path + " takes only " + String.join(", ", point.kinds()));
      }
    }
    including.remove(including.size() - 1);
    spent[0] += 1 + entries.size();
    return List.copyOf(entries);
  }

  /** The id of the codon that this one replaces or hides, or the empty string. */
  static String overridden(Entry entry) {
    return entry.declaration().kind().equals("Hide")
        ? entry.id()
        : entry.element().attributes().getOrDefault("replaces", "").strip();
  }

  private List<Entry> withOverrides(List<Entry> entries) {
    Map<String, Entry> overrides = new HashMap<>();
    for (Entry entry : entries) {
      if (!overridden(entry).isEmpty()) {
        overrides.put(overridden(entry), entry);
      }
    }
    if (overrides.isEmpty()) {
      return entries;
    }
    Set<String> ids = new HashSet<>();
    for (Entry entry : entries) {
      if (overridden(entry).isEmpty()) {
        ids.add(entry.id());
      }
    }
    List<Entry> result = new ArrayList<>();
    Set<String> replaced = new HashSet<>();
    for (Entry entry : entries) {
      Entry shown = entry;
      if (!overridden(entry).isEmpty() && ids.contains(overridden(entry))) {
        continue; // It stands where its target stood.
      } else if (overrides.containsKey(entry.id())) {
        shown = overrides.get(entry.id());
        if (!replaced.add(entry.id())) {
          continue;
        }
      }
      if (!shown.declaration().kind().equals("Hide")) {
        result.add(shown);
      }
    }
    return result;
  }

  private static String sourceOf(Entry include) {
    Optional<String> item = include.element().attribute("item");
    return item.isPresent()
        ? TreePaths.parent(TreePaths.normalize(item.get()))
        : TreePaths.normalize(include.element().attribute("path").orElse(""));
  }

  private void splice(Entry include, List<String> including, int[] spent, List<Entry> into) {
    String source = sourceOf(include);
    if (source.isEmpty()) {
      leaveOut(include, "it needs the attribute 'path' or 'item'");
    } else if (including.contains(source)) {
      leaveOut(
          include,
          "the includes form a cycle: " + String.join(" -> ", including) + " -> " + source);
    } else if (including.size() > MAX_INCLUDE_DEPTH) {
      leaveOut(include, "includes are nested deeper than the limit of " + MAX_INCLUDE_DEPTH);
    } else if (spent[0] > MAX_INCLUDED) {
      leaveOut(include, "includes bring more codons than the limit of " + MAX_INCLUDED);
    } else {
      List<Entry> brought = codons(source, including, spent);
      String item = include.element().attribute("item").map(TreePaths::normalize).orElse("");
      if (!item.isEmpty()) {
        brought = brought.stream().filter(entry -> item.equals(source + "/" + entry.id())).toList();
      }
      if (!item.isEmpty()
          && brought.isEmpty()
          && declared(source).stream()
              .noneMatch(entry -> item.equals(entry.declaration().childPath()))) {
        leaveOut(include, "there is no codon " + item);

      } else {
        for (Entry entry : brought) {
          List<Guard> guards = new ArrayList<>(include.guards());
          guards.addAll(entry.guards());
          into.add(new Entry(entry.manifest(), entry.declaration(), List.copyOf(guards)));
        }
      }
    }
  }

  private void leaveOut(Entry entry, String why) {
    // A path is worked out again for each Include that brings it.
    if (leftOut.add(entry.element().location())) {
      problems.accept(Diagnostic.error(entry.element().location(), entry + " is left out: " + why));
    }
  }

  /** Adds to a set of changed paths those that show them through Includes. */
  public void addIncluders(Set<String> changed) {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Entry include : includes) {
        String source = sourceOf(include);
        if (changed.stream().anyMatch(path -> TreePaths.isAtOrBelow(path, source))) {
          grew |= changed.add(include.declaration().path());
        }
      }
    }
  }
}
