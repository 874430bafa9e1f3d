package dev.graft.explorer.pad;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What it means to drop, or paste, something on a row. */
final class Drops {
  /** One edit, which returns the part to select. {@code move} tells if it moves a file. */
  record Drop(String title, Function<Edits, Address> edit, Optional<Move> move) {}

  record Move(Path from, Path to) {}

  private Drops() {}

  /**
   * Those for which it means nothing are left out. Several rows do not go into one of their own.
   */
  static List<Drop> of(List<Row> sources, Row target, @Nullable Solution solution, boolean copy) {
    return sources.size() > 1 && sources.stream().anyMatch(row -> row.key().equals(target.key()))
        ? List.of()
        : sources.stream().flatMap(row -> of(row, target, solution, copy).stream()).toList();
  }

  private static Optional<Drop> of(
      Row source, Row target, @Nullable Solution solution, boolean copy) {
    Address from = source.address();
    Address to = target.address();
    if (from == null || from.equals(to) || source.key().equals(Contents.ROOT)) {
      return Optional.empty();
    }
    Optional<Function<Edits, Address>> place =
        solution == null ? Optional.empty() : placeIn(target, solution);
    Reference reference = source.reference();
    Assembly receiver =
        target.kind() == Row.Kind.ASSEMBLY || target.kind() == Row.Kind.REFERENCES
            ? target.assembly()
            : null;
    if (source.is(Address.Kind.FILE) && source.path() != null) {
      return ofFile(source.path(), target, solution, copy);
    } else if (source.is(Address.Kind.ITEM) && place.isPresent()) {
      String kind = from.names().get(2);
      return drop(
          copy ? "Copy Item" : "Move Item",
          edits -> {
            Address location = place.get().apply(edits);
            if (copy) {
              return edits.addItem(location, kind, from.name());
            }
            edits.move(from, location);
            return Address.item(location.owner(), location.name(), kind, from.name());
          });
    } else if (reference != null
        && receiver != null
        && !Item.valueFor(reference).equals(receiver.name())) {
      return drop(
          "Add Reference",
          edits ->
              Checked.addReference(
                  edits, receiver.name(), Item.kindFor(reference), reference.name(), "compile"));
    } else if (reference != null && place.isPresent()) {
      return drop(
          "Add Item",
          edits ->
              edits.addItem(
                  place.get().apply(edits), Item.kindFor(reference), Item.valueFor(reference)));
    } else if (source.is(Address.Kind.DEPLOYMENT)
        && place.isPresent()
        && to != null
        && !to.owner().equals(from.name())) {
      return drop(
          "Add Item",
          edits -> Checked.addItem(edits, place.get().apply(edits), Item.DEPLOYMENT, from.name()));
    } else if (to != null
        && isContainer(target)
        && (source.is(Address.Kind.DEPLOYMENT)
            || source.is(Address.Kind.ASSEMBLY)
            || source.is(Address.Kind.FOLDER))) {
      return drop(
          "Move",
          edits -> {
            edits.move(from, to);
            return source.is(Address.Kind.FOLDER)
                ? Address.folder(
                    Stream.concat(to.names().stream(), Stream.of(from.name())).toList())
                : from;
          });
    }
    return Optional.empty();
  }

  /** For a file of the tree, or from another program. */
  static Optional<Drop> ofFile(Path file, Row target, @Nullable Solution solution, boolean copy) {
    boolean jar = file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    Assembly assembly = target.assembly();
    if (jar
        && assembly != null
        && (target.kind() == Row.Kind.ASSEMBLY || target.kind() == Row.Kind.REFERENCES)) {
      return drop(
          "Add Reference",
          edits ->
              Checked.addReference(edits, assembly.name(), Item.JAR, file.toString(), "compile"));
    }
    Optional<Function<Edits, Address>> place =
        solution == null || target.kind() == Row.Kind.FOLDER || target.kind() == Row.Kind.ASSEMBLY
            ? Optional.empty()
            : placeIn(target, solution);
    if (place.isPresent()) {
      return drop(
          "Add Item",
          edits ->
              edits.addItem(
                  place.get().apply(edits),
                  Files.isDirectory(file) ? Item.FOLDER : jar ? Item.JAR : Item.FILE,
                  file.toString()));
    }
    Address to = target.address();
    if (to != null && target.is(Address.Kind.FOLDER)) {
      return drop(
          "Add Existing Folder",
          edits -> {
            edits.addExistingFolder(to, file);
            return to;
          });
    }
    Path path = target.path();
    Path folder =
        path == null
            ? null
            : target.kind().expands()
                ? path
                : target.kind() == Row.Kind.FILE ? path.getParent() : null;
    if (folder == null || folder.startsWith(file) || (!copy && folder.equals(file.getParent()))) {
      return Optional.empty();
    }
    Path result = folder.resolve(file.getFileName());
    if (copy) {
      Path free = result.equals(file) ? folder.resolve("Copy of " + file.getFileName()) : result;
      return drop(
          "Copy",
          edits -> {
            edits.copy(file, free);
            return Address.file(free);
          });
    }
    return Optional.of(
        new Drop(
            "Move",
            edits -> {
              edits.move(Address.file(file), Address.file(folder));
              return Address.file(result);
            },
            Optional.of(new Move(file, result))));
  }

  /** The location that a row takes items into: its own, or its deployment's first. */
  static Optional<Function<Edits, Address>> placeIn(Row row, Solution solution) {
    return row.deployment(solution)
        .map(
            deployment -> {
              String path =
                  row.location(solution)
                      .or(() -> deployment.locations().stream().findFirst())
                      .map(DeployLocation::path)
                      .orElse(Proposals.LIBRARIES);
              return edits -> edits.addLocation(deployment.name(), path);
            });
  }

  private static boolean isContainer(Row row) {
    return row.is(Address.Kind.SOLUTION) || row.is(Address.Kind.FOLDER);
  }

  private static Optional<Drop> drop(String title, Function<Edits, Address> edit) {
    return Optional.of(new Drop(title, edit, Optional.empty()));
  }
}
