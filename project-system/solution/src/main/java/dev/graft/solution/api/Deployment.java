package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What goes where. What is listed is deployed, and nothing else.
 *
 * @param name unique in its solution
 * @param main the class that starts it; empty when it is not a program
 * @param folder the names of the solution folders around it, outermost first
 * @param properties the attributes of its element, those that Graft does not know too
 * @param problems what is wrong with its definition, apart from items that are missing
 */
public record Deployment(
    String name,
    String main,
    List<String> folder,
    List<DeployLocation> locations,
    RunSettings run,
    Map<String, String> properties,
    Location declared,
    List<Diagnostic> problems) {

  public Deployment {
    folder = List.copyOf(folder);
    locations = List.copyOf(locations);
    properties = Map.copyOf(properties);
    problems = List.copyOf(problems);
  }

  /** The items of all its locations, in order. */
  public List<Item> items() {
    return locations.stream().flatMap(location -> location.items().stream()).toList();
  }

  /** The names of the assemblies that it holds, each once. */
  public List<String> assemblies() {
    return items().stream()
        .filter(item -> item.kind().equals(Item.ASSEMBLY))
        .map(Item::value)
        .distinct()
        .toList();
  }

  /** All that its assemblies need at run time, in class path order. */
  public List<Reference> needs(Solution solution) {
    Set<Reference> needs = new LinkedHashSet<>();
    for (Item item : items()) {
      if (item.reference().orElse(null) instanceof Reference.Built built) {
        needs.addAll(solution.sourceSet(built.target()).runtimePath());
      }
    }
    return List.copyOf(needs);
  }

  /**
   * What it {@link #needs} and neither holds, in any version, nor names in its property {@code
   * omit}. What cannot be found, and so cannot be added, is left out.
   */
  public List<Reference> lacking(Solution solution) {
    Set<String> settled = new HashSet<>(omitted());
    items().forEach(item -> item.reference().map(Item::valueFor).ifPresent(settled::add));
    List<Reference> lacking = new ArrayList<>();
    for (Reference reference : needs(solution)) {
      boolean deployable =
          reference instanceof Reference.Library
              || (reference instanceof Reference.Built built
                  && built.target().scope() == Scope.MAIN);
      if (deployable && settled.add(Item.valueFor(reference))) {
        lacking.add(reference);
      }
    }
    return lacking;
  }

  /** What it leaves out on purpose, each as by {@link Item#valueFor}. */
  public List<String> omitted() {
    return Stream.of(properties.getOrDefault("omit", "").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Its own problems, and why items are missing. With an error it cannot be deployed. */
  public List<Diagnostic> allProblems() {
    List<Diagnostic> all = new ArrayList<>(problems);
    for (Item item : items()) {
      if (item.reference().orElse(null) instanceof Reference.Missing missing) {
        all.add(missing.cause());
      }
    }
    return all;
  }
}
