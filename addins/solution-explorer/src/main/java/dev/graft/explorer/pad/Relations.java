package dev.graft.explorer.pad;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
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
import java.util.stream.Stream;

/** What a row references, and why it is there. */
final class Relations {
  private static final int MAX_CHAINS = 8;

  private Relations() {}

  /** Tells which rows stand for something that the selected one references, directly or not. */
  static Predicate<Row> referencedBy(Row selected, Solution solution) {
    Set<String> names = new HashSet<>();
    Reference own = selected.reference();
    if (own instanceof Reference.Built built) {
      solution.assemblies().stream()
          .filter(assembly -> assembly.name().equals(built.target().assembly()))
          .map(Assembly::main)
          .forEach(
              main ->
                  Stream.concat(main.compilePath().stream(), main.runtimePath().stream())
                      .map(Item::valueFor)
                      .forEach(names::add));
    } else if (own != null) {
      for (Assembly assembly : solution.assemblies()) {
        if (assembly.needs().stream().anyMatch(need -> need.neededBy().equals(own.name()))) {
          assembly.test().runtimePath().stream()
              .filter(other -> assembly.chainTo(other.name()).contains(own.name()))
              .map(Item::valueFor)
              .forEach(names::add);
        }
      }
      names.remove(Item.valueFor(own));
    }
    return row ->
        selected.kind() == Row.Kind.OUTPUT
            ? Address.deployment(selected.label()).equals(row.address())
            : !names.isEmpty()
                && row.reference() != null
                && names.contains(Item.valueFor(row.reference()));
  }

  /** The chains of references that lead to a row, a line each. */
  static String why(Row row, Solution solution) {
    Reference reference = row.reference();
    Deployment deployment = row.deployment(solution).orElse(null);
    List<String> lines = new ArrayList<>();
    if (reference != null) {
      Stream<Assembly> users =
          deployment == null
              ? Stream.ofNullable(row.assembly())
              : solution.assemblies().stream()
                  .filter(assembly -> deployment.assemblies().contains(assembly.name()));
      users.forEach(
          user ->
              (deployment == null ? PartRows.references(user).keySet() : user.main().runtimePath())
                  .stream()
                      .filter(other -> Item.valueFor(other).equals(Item.valueFor(reference)))
                      .forEach(other -> lines.add(chain(user, other.name()))));
    }
    // A chain that is the end of a longer one adds nothing.
    List<String> all = List.copyOf(lines);
    lines.removeIf(line -> all.stream().anyMatch(other -> other.endsWith(" → " + line)));
    if (lines.isEmpty()) {
      return deployment == null
          ? "Nothing references it."
          : "It is listed in " + deployment.name() + ", and nothing else there references it.";
    }
    return limited(lines);
  }

  /** How each assembly comes by its version of a library. */
  static String why(Versions.Clash clash, Solution solution) {
    List<String> lines = new ArrayList<>();
    clash
        .users()
        .forEach(
            (version, users) -> {
              String name = withVersion(clash.library(), version);
              users.stream()
                  .limit(MAX_CHAINS / clash.users().size() + 1L)
                  .forEach(
                      user ->
                          lines.add(
                              solution.assemblies().stream()
                                  .filter(assembly -> assembly.name().equals(user))
                                  .findFirst()
                                  .map(assembly -> chain(assembly, name))
                                  .orElse(user + " holds " + name)));
            });
    return String.join("\n\n", lines);
  }

  static String withVersion(Coordinates library, String version) {
    return new Coordinates(library.group(), library.artifact(), version, library.classifier())
        .toString();
  }

  private static String chain(Assembly user, String reference) {
    return Stream.concat(Stream.of(user.name()), user.chainTo(reference).stream())
        .map(
            name ->
                Coordinates.parse(name).isPresent() ? name.substring(name.indexOf(':') + 1) : name)
        .collect(Collectors.joining(" → "));
  }

  private static String limited(List<String> lines) {
    return String.join("\n\n", lines.subList(0, Math.min(lines.size(), MAX_CHAINS)))
        + (lines.size() > MAX_CHAINS ? "\n\nand " + (lines.size() - MAX_CHAINS) + " more" : "");
  }
}
