package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A snapshot of the projects in a folder. A broken solution loads too, with its problems.
 *
 * @param assemblies each with a name of its own
 * @param definitions the files that people edit to change it; some may not exist yet
 * @param problems those that belong to no one assembly or deployment
 * @param deployments those of its solution file
 * @param folders its solution folders, each before those inside it
 * @param properties the attributes of the solution file's root
 */
public record Solution(
    String name,
    Path folder,
    List<Assembly> assemblies,
    List<Path> definitions,
    List<Diagnostic> problems,
    List<Deployment> deployments,
    List<SolutionFolder> folders,
    Map<String, String> properties) {

  /** The name of the file that declares plain assemblies and deployments. */
  public static final String FILE_NAME = "solution.xml";

  public Solution {
    deployments = List.copyOf(deployments);
    folders = List.copyOf(folders);
    properties = Map.copyOf(properties);
    assemblies = List.copyOf(assemblies);
    definitions = List.copyOf(definitions);
    problems = List.copyOf(problems);
  }

  /** One without a solution file, as a {@link ProjectType} reads it. */
  public Solution(
      String name,
      Path folder,
      List<Assembly> assemblies,
      List<Path> definitions,
      List<Diagnostic> problems) {
    this(name, folder, assemblies, definitions, problems, List.of(), List.of(), Map.of());
  }

  /** Its solution file, which need not exist yet. */
  public Path file() {
    return folder.resolve(FILE_NAME);
  }

  /**
   * The deployment of this name.
   *
   * @throws DiagnosticException listing the deployments, when there is none
   */
  public Deployment deployment(String name) {
    return named("deployment", name, deployments, Deployment::name);
  }

  /**
   * The assembly of this name.
   *
   * @throws DiagnosticException listing the assemblies, when there is none
   */
  public Assembly assembly(String name) {
    return named("assembly", name, assemblies, Assembly::name);
  }

  private <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
    for (T candidate : all) {
      if (nameOf.apply(candidate).equals(name)) {
        return candidate;
      }
    }
    List<String> names = all.stream().map(nameOf).toList();
    throw new DiagnosticException(
        Location.of(folder),
        "there is no "
            + kind
            + " '"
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

  /**
   * Its own problems, its assemblies', its deployments' and those of missing references, each once.
   */
  public List<Diagnostic> allProblems() {
    Set<Diagnostic> all = new LinkedHashSet<>(problems);
    for (Assembly assembly : assemblies) {
      all.addAll(assembly.problems());
      all.addAll(assembly.main().missing());
      all.addAll(assembly.test().missing());
    }
    deployments.forEach(deployment -> all.addAll(deployment.allProblems()));
    return List.copyOf(all);
  }
}
