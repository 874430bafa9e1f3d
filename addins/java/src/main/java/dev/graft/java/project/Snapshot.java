package dev.graft.java.project;

import dev.graft.java.index.Summary;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The units of a folder and their files, as they were on disk at one moment. */
final class Snapshot {
  /** The files of one unit; {@code excluded} are left out of its build. */
  record Part(Unit unit, List<Summary> files, Set<Path> excluded) {}

  final @Nullable Solution solution;
  final List<Part> parts;
  final Unit libraryUnit;
  private final Map<Path, Unit> owners = new HashMap<>();
  private final Map<Path, Summary> summaries = new HashMap<>();
  private final Map<Unit, Map<String, List<Summary>>> packages = new ConcurrentHashMap<>();

  Snapshot(@Nullable Solution solution, List<Part> parts, Unit libraryUnit) {
    this.solution = solution;
    this.parts = parts;
    this.libraryUnit = libraryUnit;
    for (Part part : parts) {
      for (Summary summary : part.files()) {
        summaries.put(summary.file(), summary);
        if (!part.excluded().contains(summary.file())) {
          owners.putIfAbsent(summary.file(), part.unit());
        }
      }
    }
  }

  @Nullable Summary summary(Path file) {
    return summaries.get(file);
  }

  /** The unit of a file, which need not exist yet. */
  @Nullable Unit unitOf(Path file) {
    Unit owner = owners.get(file);
    int depth = -1;
    for (Part part : owner == null ? parts : List.<Part>of()) {
      for (Path folder : part.unit().folders()) {
        if (file.startsWith(folder) && folder.getNameCount() > depth) {
          owner = part.unit();
          depth = folder.getNameCount();
        }
      }
    }
    return owner;
  }

  /** The files that a unit sees, by package, its own first. */
  Map<String, List<Summary>> packagesOf(Unit unit) {
    return packages.computeIfAbsent(
        unit,
        key -> {
          Map<String, List<Summary>> found = new HashMap<>();
          parts.stream()
              .filter(part -> unit.sees(part.unit()))
              .sorted(Comparator.comparing(part -> !part.unit().equals(unit)))
              .flatMap(part -> part.files().stream())
              .forEach(
                  summary ->
                      found
                          .computeIfAbsent(summary.packageName(), name -> new ArrayList<>())
                          .add(summary));
          return found;
        });
  }
}
