package dev.graft.deploy.files;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Makes a folder hold a set of files: copies what differs, and removes only what Graft left. */
public final class Sync {
  private enum Action {
    ADDED,
    REPLACED,
    REMOVED
  }

  private record Change(
      Action action, Path target, Path source, String fingerprint, boolean foreign) {}

  private final Directories directories;
  private final Path folder;
  private final String owner;
  private final Ledger ledger;
  private final List<Change> changes = new ArrayList<>();
  private final List<Path> released = new ArrayList<>();
  private final List<Diagnostic> notes = new ArrayList<>();
  private int unchanged;

  /**
   * Compares, and changes nothing yet.
   *
   * @param owner tells this set of files from others in the same folder
   * @param wanted where to read each file, by where it belongs
   */
  public Sync(
      Directories directories, Path folder, String owner, Map<Path, Path> wanted, Progress progress)
      throws IOException {
    this.directories = directories;
    this.folder = folder;
    this.owner = Integer.toHexString(owner.hashCode());
    ledger = new Ledger(directories, folder);
    for (Map.Entry<Path, Ledger.Entry> old : ledger.entries.entrySet()) {
      if (!wanted.containsKey(old.getKey()) && old.getValue().owners().contains(this.owner)) {
        release(old.getKey(), old.getValue(), wanted.values());
      }
    }
    for (Map.Entry<Path, Path> file : wanted.entrySet()) {
      progress.checkCancelled();
      compare(file.getKey(), file.getValue());
    }
  }

  private void release(Path target, Ledger.Entry entry, Collection<Path> sources)
      throws IOException {
    released.add(target);
    if (entry.owners().size() > 1 || !Files.isRegularFile(target) || sources.contains(target)) {
      return;
    }
    if (ledger.isOurs(target, Disk.fingerprint(target))) {
      changes.add(new Change(Action.REMOVED, target, target, "", false));
    } else {
      notes.add(
          Diagnostic.warning(
              Location.of(target),
              "this file is no longer listed, but it was changed after it was deployed, so it stays"));
    }
  }

  private void compare(Path target, Path source) throws IOException {
    String wanted = Disk.fingerprint(source);
    // Where names ignore case, a file that is about to go may be the very one that is found here.
    if (!Files.isRegularFile(target) || isRemovedUnderAnotherCase(target)) {
      changes.add(new Change(Action.ADDED, target, source, wanted, false));
      return;
    }
    String present = Disk.fingerprint(target);
    if (!present.equals(wanted)) {
      changes.add(
          new Change(Action.REPLACED, target, source, wanted, !ledger.isOurs(target, present)));
      return;
    }
    unchanged++;
    // An equal file that Graft did not write remains the user's. It may be the source itself.
    if (ledger.isOurs(target, present)) {
      ledger.claim(target, owner);
    }
  }

  private boolean isRemovedUnderAnotherCase(Path target) {
    return !ledger.entries.containsKey(target)
        && released.stream().anyMatch(old -> old.toString().equalsIgnoreCase(target.toString()));
  }

  /** What {@link #apply} would do. */
  public Report preview() {
    List<Report> steps = new ArrayList<>();
    for (Change change : changes) {
      String name =
          (change.target().startsWith(folder)
                  ? folder.relativize(change.target())
                  : change.target())
              .toString();
      steps.add(
          new Report(
              name,
              Report.Outcome.SKIPPED,
              "would be "
                  + word(change.action())
                  + (change.foreign() ? "; a copy of the file that is there would be kept" : ""),
              Duration.ZERO,
              List.of(),
              List.of()));
    }
    return new Report(
        "Files in " + folder,
        Report.Outcome.SKIPPED,
        counts() + ", were it deployed",
        Duration.ZERO,
        notes,
        steps);
  }

  public Report apply(Progress progress) throws IOException {
    long begin = System.nanoTime();
    // Noted first, so that after a kill both the old copy and the new are known as Graft's.
    changes.stream()
        .filter(change -> change.action() != Action.REMOVED)
        .forEach(
            change -> ledger.claim(change.target(), owner).contents().add(change.fingerprint()));
    if (!changes.isEmpty()) {
      ledger.save();
    }
    for (int i = 0; i < changes.size(); i++) {
      progress.checkCancelled();
      progress.update("Copying", (double) i / changes.size());
      try {
        apply(changes.get(i));
      } catch (IOException e) {
        throw DiagnosticException.of(changes.get(i).target(), "write", e);
      }
    }
    for (Path target : released) {
      ledger.entries.computeIfPresent(
          target,
          (same, entry) -> entry.owners().remove(owner) && entry.owners().isEmpty() ? null : entry);
    }
    ledger.save();
    return new Report(
        "Files in " + folder,
        Report.Outcome.DONE,
        counts(),
        Duration.ofNanos(System.nanoTime() - begin),
        notes,
        List.of());
  }

  private void apply(Change change) throws IOException {
    Path target = change.target();
    if (change.action() == Action.REMOVED) {
      Files.deleteIfExists(target);
      // File.delete takes only a folder that is empty.
      Path parent = target.getParent();
      while (parent != null
          && !parent.equals(folder)
          && !parent.equals(directories.user())
          && !Files.isSymbolicLink(parent)
          && parent.toFile().delete()) {
        parent = parent.getParent();
      }
      return;
    }
    if (change.foreign()) {
      Path kept =
          Files.createTempDirectory(
                  Files.createDirectories(directories.state().resolve("replaced")),
                  LocalDate.now(ZoneId.systemDefault()) + "-")
              .resolve(target.getFileName());
      Disk.copy(target, kept);
      notes.add(
          Diagnostic.warning(
              Location.of(target),
              "this file was not as Graft deployed it, so a copy is kept as " + kept));
    }
    Disk.copy(change.source(), target);
    ledger.claim(target, owner).contents().retainAll(Set.of(change.fingerprint()));
  }

  private String counts() {
    StringJoiner counts = new StringJoiner(", ");
    for (Action action : Action.values()) {
      long count = changes.stream().filter(change -> change.action() == action).count();
      if (count > 0) {
        counts.add(count + " " + word(action));
      }
    }
    return counts.add(unchanged + " unchanged").toString();
  }

  private static String word(Action action) {
    return action.name().toLowerCase(Locale.ROOT);
  }
}
