package dev.graft.java.project;

import dev.graft.java.index.Summary;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files on disk with other texts laid over them: unsaved ones, or those of a change on trial.
 */
public final class Project {
  /** A text that stands in for its file. */
  record Overlay(Document document, Summary summary) {
    Overlay(Document document) {
      this(document, Summary.of(document, 0));
    }
  }

  private final Snapshot disk;
  private final Map<Path, Overlay> overlays;
  private final Set<Path> removed;

  Project(Snapshot disk, Map<Path, Overlay> overlays, Set<Path> removed) {
    this.disk = disk;
    this.overlays = overlays;
    this.removed = removed;
  }

  /** This project as it would be after these changes. */
  public Project after(List<FileChange> changes) {
    Map<Path, Overlay> laid = new HashMap<>(overlays);
    Set<Path> gone = new HashSet<>(removed);
    for (FileChange change : changes) {
      if (change.target().toString().endsWith(".java")) {
        laid.remove(change.before().file());
        gone.add(change.before().file());
        laid.put(change.target(), new Overlay(change.after()));
      }
    }
    return new Project(disk, laid, gone);
  }

  /** Equal for two projects in which a file that is not overlaid means the same. */
  public Object version() {
    Map<Path, String> stubs = new HashMap<>();
    overlays.forEach((file, overlay) -> stubs.put(file, overlay.summary().stub()));
    return List.of(disk, stubs, removed);
  }

  public Optional<Solution> solution() {
    return Optional.ofNullable(disk.solution);
  }

  public List<Unit> units() {
    return disk.parts.stream().map(Snapshot.Part::unit).toList();
  }

  /** A file that belongs to no unit is taken for a library's source. */
  public Unit unitOf(Path file) {
    Unit unit = disk.unitOf(file);
    return unit != null ? unit : disk.libraryUnit;
  }

  /** The unit that sees every library of the project. */
  public Unit libraries() {
    return disk.libraryUnit;
  }

  /** Whether the project builds this file. */
  public boolean builds(Unit unit, Path file) {
    return disk.parts.stream()
        .noneMatch(part -> part.unit().equals(unit) && part.excluded().contains(file));
  }

  public Document read(Path file) {
    Overlay overlay = overlays.get(file);
    return overlay != null ? overlay.document() : Document.read(file, unitOf(file).charset());
  }

  public Optional<Summary> summary(Path file) {
    Overlay overlay = overlays.get(file);
    return Optional.ofNullable(
        overlay != null ? overlay.summary() : removed.contains(file) ? null : disk.summary(file));
  }

  /** Every source file, each once. */
  public List<Summary> files() {
    return units().stream().flatMap(unit -> files(unit).stream()).toList();
  }

  /** A unit's own files. */
  public List<Summary> files(Unit unit) {
    List<Summary> own = new ArrayList<>();
    for (Snapshot.Part part : disk.parts) {
      if (part.unit().equals(unit)) {
        part.files().stream()
            .filter(file -> unit.equals(disk.unitOf(file.file())))
            .forEach(own::add);
      }
    }
    return overlaid(own, summary -> unitOf(summary.file()).equals(unit));
  }

  /** The files of a unit and of those that it can use. */
  public List<Summary> visible(Unit unit) {
    return overlaid(
        disk.packagesOf(unit).values().stream().flatMap(List::stream).toList(),
        summary -> isVisible(unit, summary));
  }

  /** Those of the {@link #visible} files that lie in a package. */
  public List<Summary> inPackage(Unit unit, String name) {
    return overlaid(
        disk.packagesOf(unit).getOrDefault(name, List.of()),
        summary -> summary.packageName().equals(name) && isVisible(unit, summary));
  }

  /** The visible file that declares a top-level type. */
  public Optional<Summary> declaring(Unit unit, String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    return inPackage(unit, qualifiedName.substring(0, Math.max(0, dot))).stream()
        .filter(summary -> summary.topLevelTypes().contains(qualifiedName.substring(dot + 1)))
        .findFirst();
  }

  private boolean isVisible(Unit unit, Summary summary) {
    Unit owner = disk.unitOf(summary.file());
    return owner != null && unit.sees(owner);
  }

  private List<Summary> overlaid(List<Summary> onDisk, Predicate<Summary> belongs) {
    if (overlays.isEmpty() && removed.isEmpty()) {
      return onDisk;
    }
    List<Summary> all = new ArrayList<>();
    overlays.values().stream().map(Overlay::summary).filter(belongs).forEach(all::add);
    for (Summary summary : onDisk) {
      if (!overlays.containsKey(summary.file()) && !removed.contains(summary.file())) {
        all.add(summary);
      }
    }
    return all;
  }
}
