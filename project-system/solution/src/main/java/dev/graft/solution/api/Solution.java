package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A snapshot of the projects in a folder. A broken solution loads too, with its problems.
 *
 * @param assemblies each with a name of its own
 * @param definitions the files that people edit to change it; some may not exist yet
 * @param problems those that belong to no one assembly
 */
public record Solution(
    String name,
    Path folder,
    List<Assembly> assemblies,
    List<Path> definitions,
    List<Diagnostic> problems) {

  public Solution {
    assemblies = List.copyOf(assemblies);
    definitions = List.copyOf(definitions);
    problems = List.copyOf(problems);
  }

  /**
   * The assembly of this name.
   *
   * @throws DiagnosticException listing the assemblies, when there is none
   */
  public Assembly assembly(String name) {
    for (Assembly assembly : assemblies) {
      if (assembly.name().equals(name)) {
        return assembly;
      }
    }
    List<String> names = assemblies.stream().map(Assembly::name).toList();
    throw new DiagnosticException(
        Location.of(folder),
        "there is no assembly '"
            + name
            + "'"
            + (names.isEmpty() ? "" : "; there are: " + String.join(", ", names)));
  }

  /** The main and the test sources of every assembly. */
  public List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    for (Assembly assembly : assemblies) {
      targets.add(new Target(assembly.name(), Scope.MAIN));
      targets.add(new Target(assembly.name(), Scope.TEST));
    }
    return targets;
  }

  /** The main or the test sources of every assembly. */
  public List<Target> targets(Scope scope) {
    return targets().stream().filter(target -> target.scope() == scope).toList();
  }

  /** What a target is made from. */
  public SourceSet sourceSet(Target target) {
    Assembly assembly = assembly(target.assembly());
    return target.scope() == Scope.MAIN ? assembly.main() : assembly.test();
  }

  /** The targets that have this file in one of their source folders. */
  public List<Target> targetsOf(Path file) {
    return targets().stream()
        .filter(
            target ->
                sourceSet(target).sources().stream()
                    .anyMatch(files -> file.startsWith(files.folder())))
        .toList();
  }

  /** Its own problems, its assemblies' and those of missing references, each once. */
  public List<Diagnostic> allProblems() {
    Set<Diagnostic> all = new LinkedHashSet<>(problems);
    for (Assembly assembly : assemblies) {
      all.addAll(assembly.problems());
      all.addAll(assembly.main().missing());
      all.addAll(assembly.test().missing());
    }
    return List.copyOf(all);
  }
}
