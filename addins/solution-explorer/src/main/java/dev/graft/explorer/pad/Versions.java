package dev.graft.explorer.pad;

import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the libraries that a solution's main sources and deployments use in several versions. */
final class Versions {
  /** One library, and for each of its versions the assemblies and deployments that use it. */
  record Clash(Coordinates library, Map<String, Set<String>> users) {
    @Override
    public String toString() {
      return library.artifact()
          + " is used in "
          + users.size()
          + " versions: "
          + String.join(", ", users.keySet());
    }
  }

  private final Map<Coordinates, Clash> clashes = new LinkedHashMap<>();

  Versions(Solution solution) {
    Map<String, Set<String>> users = new LinkedHashMap<>();
    BiConsumer<String, Reference> note =
        (user, reference) -> {
          if (reference instanceof Reference.Library) {
            users.computeIfAbsent(reference.name(), name -> new LinkedHashSet<>()).add(user);
          }
        };
    for (Assembly assembly : solution.assemblies()) {
      assembly.main().compilePath().forEach(reference -> note.accept(assembly.name(), reference));
      assembly.main().runtimePath().forEach(reference -> note.accept(assembly.name(), reference));
    }
    for (Deployment deployment : solution.deployments()) {
      deployment
          .items()
          .forEach(
              item ->
                  item.reference()
                      .ifPresent(reference -> note.accept(deployment.name(), reference)));
    }
    users.forEach(
        (name, names) ->
            Coordinates.parse(name)
                .ifPresent(
                    library ->
                        clashes
                            .computeIfAbsent(
                                library.withoutVersion(),
                                key -> new Clash(key, new LinkedHashMap<>()))
                            .users()
                            .put(library.version(), names)));
    clashes.values().removeIf(clash -> clash.users().size() < 2);
  }

  List<Clash> clashes() {
    return List.copyOf(clashes.values());
  }

  Optional<Clash> clashOf(Reference reference) {
    return Coordinates.parse(reference.name())
        .map(library -> clashes.get(library.withoutVersion()));
  }
}
