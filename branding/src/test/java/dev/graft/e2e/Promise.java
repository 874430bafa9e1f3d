package dev.graft.e2e;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Facts of the form {@code OWNER: FACT}, as they were recorded and as they are now. A fact that
 * starts with "demands" is something that addins or users must do, and any other is something that
 * they can count on.
 */
record Promise(Set<String> recorded, Set<String> now) {
  /** What was offered and is gone, and what is newly demanded by an owner that was there before. */
  List<String> breaks() {
    Set<String> owners = recorded.stream().map(Promise::ownerOf).collect(Collectors.toSet());
    return Stream.concat(
            recorded.stream()
                .filter(fact -> !isDemand(fact) && !now.contains(fact))
                .map(fact -> "gone: " + fact),
            now.stream()
                .filter(fact -> isDemand(fact) && !recorded.contains(fact))
                .filter(fact -> owners.contains(ownerOf(fact)))
                .map(fact -> "new: " + fact))
        .sorted()
        .toList();
  }

  /** The facts that only one side has. */
  List<String> differences() {
    return Stream.concat(recorded.stream(), now.stream())
        .filter(fact -> recorded.contains(fact) != now.contains(fact))
        .sorted()
        .toList();
  }

  private static boolean isDemand(String fact) {
    return fact.startsWith(": demands ", ownerOf(fact).length());
  }

  private static String ownerOf(String fact) {
    return fact.split(": ", 2)[0];
  }
}
