package dev.graft.explorer.pad;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The selected rows, from top to bottom. While there are several, it stands in the pad's selection
 * in place of a row's own objects, so that no command takes one of them for all.
 */
record Selection(List<Row> rows) {
  /** Taking a part out can take out those of the kinds before it, so they go first. */
  private static final List<Address.Kind> REMOVAL_ORDER =
      List.of(
          Address.Kind.ITEM,
          Address.Kind.LOCATION,
          Address.Kind.REFERENCE,
          Address.Kind.DIRECTORY,
          Address.Kind.DEPLOYMENT,
          Address.Kind.ASSEMBLY,
          Address.Kind.FOLDER,
          Address.Kind.FILE);

  /** What edits act on: each part once, and none that goes along with another. */
  List<Row> outermost() {
    Set<String> keys =
        rows.stream()
            .filter(row -> row.address() != null)
            .map(Row::key)
            .collect(Collectors.toSet());
    List<Row> top =
        rows.stream()
            .filter(row -> row.address() != null && row.keysAbove().noneMatch(keys::contains))
            .toList();
    // A view can show a file in several places.
    Set<Path> files =
        top.stream()
            .filter(row -> row.is(Address.Kind.FILE))
            .map(Row::path)
            .collect(Collectors.toSet());
    Set<Address> seen = new HashSet<>();
    return top.stream()
        .filter(
            row ->
                !row.is(Address.Kind.FILE) || foldersAbove(row.path()).noneMatch(files::contains))
        .filter(row -> seen.add(row.address()))
        .toList();
  }

  /** The rows to remove, in an order that works; none if one of them cannot be removed. */
  List<Row> removable() {
    if (rows.stream().anyMatch(row -> rank(row) < 0)) {
      return List.of();
    }
    return outermost().stream().sorted(Comparator.comparingInt(Selection::rank)).toList();
  }

  List<Path> paths() {
    return rows.stream().flatMap(row -> Stream.ofNullable(row.path())).distinct().toList();
  }

  /** What Open shows. Among several rows, those that only hold others are passed over. */
  List<Location> places(@Nullable Solution solution) {
    return rows.stream()
        .filter(row -> rows.size() == 1 || !row.kind().expands())
        .flatMap(row -> row.opens(solution).stream())
        .distinct()
        .toList();
  }

  private static int rank(Row row) {
    return row.address() == null ? -1 : REMOVAL_ORDER.indexOf(row.address().kind());
  }

  static Stream<Path> foldersAbove(@Nullable Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent).skip(1);
  }
}
