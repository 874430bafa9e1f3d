package dev.graft.solution.edit;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps deployments supplied with what their assemblies need. */
record Supplies(Draft draft) {
  /**
   * Makes an edit; then adds what has come to be needed, and drops libraries that no longer are.
   */
  void following(Runnable edit) {
    Solution before = draft.solution();
    edit.run();
    if (before.deployments().isEmpty()) {
      return;
    }
    Solution after = draft.solution();
    for (Deployment old : before.deployments()) {
      after.deployments().stream()
          .filter(now -> now.name().equals(old.name()))
          .forEach(
              now -> {
                // What the user had left out stays out.
                Set<String> absent = new HashSet<>();
                old.lacking(before).forEach(reference -> absent.add(Item.valueFor(reference)));
                add(after, now, reference -> !absent.contains(Item.valueFor(reference)));
                Set<String> spare = needed(before, old);
                spare.removeAll(needed(after, now));
                drop(now, spare);
              });
    }
  }

  void complete(String deployment) {
    Solution solution = draft.solution();
    add(solution, solution.deployment(deployment), reference -> true);
  }

  private void add(Solution solution, Deployment deployment, Predicate<Reference> wanted) {
    List<String> added = new ArrayList<>();
    for (Reference reference : deployment.lacking(solution)) {
      if (wanted.test(reference)) {
        DeployLocation place =
            deployment.locations().stream()
                .filter(
                    location ->
                        location.items().stream()
                            .anyMatch(item -> needs(solution, item, reference)))
                .findFirst()
                .orElseThrow();
        draft
            .solutionFile()
            .get(Address.location(deployment.name(), place.path()))
            .add("Item")
            .set(Item.kindFor(reference), Item.valueFor(reference));
        added.add(shortName(Item.valueFor(reference)));
      }
    }
    note("Added", added, "to", deployment);
  }

  private void drop(Deployment deployment, Set<String> spare) {
    List<String> dropped = new ArrayList<>();
    for (DeployLocation location : deployment.locations()) {
      for (Item item : location.items()) {
        if (List.of(Item.MAVEN, Item.JAR).contains(item.kind()) && spare.contains(item.value())) {
          draft
              .solutionFile()
              .get(Address.item(deployment.name(), location.path(), item.kind(), item.value()))
              .remove();
          dropped.add(shortName(item.value()));
        }
      }
    }
    note("Removed", dropped, "from", deployment);
  }

  private void note(String verb, List<String> names, String preposition, Deployment deployment) {
    if (!names.isEmpty()) {
      int shown = Math.min(names.size(), 6);
      String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
      draft
          .notes()
          .add(
              verb
                  + " "
                  + String.join(", ", names.subList(0, shown))
                  + more
                  + " "
                  + preposition
                  + " "
                  + deployment.name());
    }
  }

  private static String shortName(String value) {
    return Coordinates.parse(value).map(Coordinates::artifact).orElse(value);
  }

  private static boolean needs(Solution solution, Item item, Reference reference) {
    return item.reference().orElse(null) instanceof Reference.Built built
        && solution.sourceSet(built.target()).runtimePath().contains(reference);
  }

  private static Set<String> needed(Solution solution, Deployment deployment) {
    return deployment.needs(solution).stream()
        .map(Item::valueFor)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
