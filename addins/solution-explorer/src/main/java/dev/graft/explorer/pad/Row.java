package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.explorer.api.View;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of the tree.
 *
 * @param key stays the same while the line stands for the same thing, so that it stays expanded
 * @param detail quiet words after the label
 * @param path its file or folder
 * @param assembly the one it is, or belongs to
 * @param problem why it is marked
 * @param address what edits know it by
 * @param reference what it puts on a class path
 * @param node what its view made it from
 */
record Row(
    Kind kind,
    String key,
    String label,
    String detail,
    @Nullable Path path,
    @Nullable Assembly assembly,
    @Nullable Diagnostic problem,
    @Nullable Address address,
    @Nullable Reference reference,
    View.@Nullable Node node) {

  /** What a row stands for, with its icon. */
  enum Kind {
    SOLUTION("solution", true),
    SOLUTION_FOLDER("solution-folder", true),
    GROUP("folder", true),
    DEPLOYMENT("deployment", true),
    LOCATION("location", true),
    ARCHIVE("archive", true),
    ASSEMBLY("assembly", true),
    SOURCES("folder-sources", true),
    TEST_SOURCES("folder-tests", true),
    RESOURCES("folder-resources", true),
    PACKAGE("package", true),
    FOLDER("folder", true),
    REFERENCES("references", true),
    REFERENCE_PATH("folder", false),
    FILE("file", false),
    LIBRARY("library", false),
    SIBLING("assembly", false),
    OUTPUT("deployment", false),
    OTHER_ITEM("file", false),
    NOTE("info", false);

    private final String icon;
    private final boolean expands;

    Kind(String icon, boolean expands) {
      this.icon = icon;
      this.expands = expands;
    }

    String icon() {
      return icon;
    }

    boolean expands() {
      return expands;
    }
  }

  /** A row that stands for its file, if it has one. */
  Row(
      Kind kind,
      String key,
      String label,
      String detail,
      @Nullable Path path,
      @Nullable Assembly assembly,
      @Nullable Diagnostic problem) {
    this(
        kind,
        key,
        label,
        detail,
        path,
        assembly,
        problem,
        path == null ? null : Address.file(path),
        null,
        null);
  }

  /** The same, as a part of the solution. */
  Row as(Address part, @Nullable Reference supplied) {
    return new Row(kind, key, label, detail, path, assembly, problem, part, supplied, node);
  }

  Row from(View.Node source) {
    return new Row(kind, key, label, detail, path, assembly, problem, address, reference, source);
  }

  Row withKey(String unique) {
    return new Row(kind, unique, label, detail, path, assembly, problem, address, reference, node);
  }

  /** The keys of the rows that it is below. Its own starts with each of them. */
  Stream<String> keysAbove() {
    return IntStream.range(0, key.length())
        .filter(i -> key.charAt(i) == '\n')
        .mapToObj(i -> key.substring(0, i));
  }

  boolean is(Address.Kind part) {
    return address != null && address.kind() == part;
  }

  /** The deployment that it is, or is a location or an item of. */
  Optional<Deployment> deployment(Solution solution) {
    return Optional.ofNullable(address)
        .filter(
            part ->
                is(Address.Kind.DEPLOYMENT) || is(Address.Kind.LOCATION) || is(Address.Kind.ITEM))
        .flatMap(
            part ->
                solution.deployments().stream()
                    .filter(each -> each.name().equals(part.owner()))
                    .findFirst());
  }

  /** The location that it is, or is an item of. */
  Optional<DeployLocation> location(Solution solution) {
    return locations(solution).findFirst();
  }

  Optional<Item> item(Solution solution) {
    return locations(solution)
        .flatMap(location -> location.items().stream())
        .filter(
            item ->
                address != null
                    && is(Address.Kind.ITEM)
                    && address.names().subList(2, 4).equals(List.of(item.kind(), item.value())))
        .findFirst();
  }

  /** A deployment may name one location several times. */
  Stream<DeployLocation> locations(Solution solution) {
    return deployment(solution).stream()
        .flatMap(deployment -> deployment.locations().stream())
        .filter(
            location ->
                address != null
                    && address.names().size() > 1
                    && address.names().get(1).equals(location.path()));
  }

  /** What Open shows for it. */
  Optional<Location> opens(@Nullable Solution solution) {
    if (problem != null && problem.location() != null) {
      return Optional.of(problem.location());
    } else if (kind == Kind.FILE && path != null) {
      return Optional.of(Location.of(path));
    } else if (kind == Kind.ASSEMBLY && assembly != null) {
      return Optional.of(Location.of(assembly.definition()));
    }
    return solution == null
        ? Optional.empty()
        : item(solution)
            .map(Item::location)
            .or(() -> location(solution).map(DeployLocation::declared))
            .or(() -> deployment(solution).map(Deployment::declared));
  }

  @Override
  public String toString() {
    return label;
  }
}
