package dev.graft.query.model;

import dev.graft.core.api.Diagnostic;
import dev.graft.query.bytecode.ClassFacts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds classes as one assembly sees them: the first of a name on its class path. */
final class ClassPath {
  private static final int MAX_DEPTH = 200;

  private final Model model;
  private final Loader loader;
  private final List<Path> entries;
  private final Map<Path, Map<String, CodeType>> application;
  private final Map<String, CodeType> found = new HashMap<>();

  /** Types whose supertypes have been linked, and those for which that is under way. */
  private final Set<CodeType> linked;

  private final Set<CodeType> linking = new HashSet<>();

  ClassPath(
      Model model,
      Loader loader,
      List<Path> entries,
      Map<Path, Map<String, CodeType>> application,
      Set<CodeType> linked) {
    this.model = model;
    this.loader = loader;
    this.entries = entries;
    this.application = application;
    this.linked = linked;
  }

  CodeType find(String name) {
    CodeType type = found.get(name);
    if (type == null) {
      type = search(name);
      found.put(name, type);
      model.byName.putIfAbsent(name, type);
      linkHierarchy(type);
    }
    return type;
  }

  List<CodeType> findAll(List<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    List<CodeType> types = new ArrayList<>(names.size());
    for (String name : names) {
      types.add(find(name));
    }
    return types;
  }

  private CodeType search(String name) {
    for (Path entry : entries) {
      Map<String, CodeType> own = application.get(entry);
      CodeType type =
          own != null
              ? own.get(name)
              : name.startsWith("java/") ? null : loader.fromLibrary(entry, name);
      if (type != null) {
        return type;
      }
    }
    CodeType type = loader.fromJdk(name);
    return type != null ? type : loader.missing(name);
  }

  void linkHierarchy(CodeType type) {
    if (!linked.add(type)) {
      return;
    }
    linking.add(type);
    ClassFacts facts = type.facts;
    type.base = facts.superName() == null ? null : parent(type, facts.superName());
    List<CodeType> interfaces = new ArrayList<>();
    for (String name : facts.interfaces()) {
      CodeType parent = parent(type, name);
      if (parent != null) {
        interfaces.add(parent);
      }
    }
    type.interfaces = interfaces;
    linking.remove(type);

    Set<CodeType> all = new LinkedHashSet<>();
    for (CodeType at = type.base; at != null; at = at.base) {
      all.add(at);
    }
    all.addAll(interfaces);
    for (CodeType direct : interfaces) {
      all.addAll(direct.supertypes);
    }
    if (type.base != null) {
      all.addAll(type.base.supertypes);
    }
    type.supertypes = List.copyOf(all);
    for (CodeType parent : all) {
      parent.subtypes.add(type);
    }
  }

  /** Null, and a gap, where stale or damaged classes inherit in a circle. */
  private @Nullable CodeType parent(CodeType type, String name) {
    CodeType parent = linking.size() > MAX_DEPTH ? null : find(name);
    if (parent == null || linking.contains(parent)) {
      model.gaps.add(
          Diagnostic.error(
              null,
              "the supertypes of "
                  + type.binaryName()
                  + " form a cycle, or are more than "
                  + MAX_DEPTH
                  + " deep"));
      return null;
    }
    return parent;
  }
}
