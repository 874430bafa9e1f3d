package dev.graft.git;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.git.repo.FileState;
import dev.graft.git.repo.Repo;
import dev.graft.git.repo.Standing;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.FileMarks;
import dev.graft.workbench.api.FileMarks.Mark;
import dev.graft.workbench.api.FileMarks.Tone;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The repository that the open folder is in, and how it stood when last looked at. For the event
 * thread.
 */
public final class OpenRepo implements AutoCloseable {
  private static final String SOURCE = "Git";
  private static final long LOOK_AGAIN_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** What one look has found. Without a standing, {@code problem} says why. */
  private record Look(@Nullable Repo repo, @Nullable Standing standing, String problem) {}

  /** Runs at the start, and loads nothing of JGit unless the folder is in a repository. */
  record Start(OpenRepo open) implements Runnable {
    @Override
    public void run() {
      open.refresh();
    }
  }

  private final OpenFolder folder;
  private final Workbench workbench;
  private final FileMarks marks;
  private final Trust trust;

  private final Lane lane;
  private final Listeners listeners = new Listeners();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Map<Path, Repo> opened = new HashMap<>();
  private Look look = new Look(null, null, "");
  private long lookedAt;

  OpenRepo(OpenFolder folder, Workbench workbench, FileMarks marks, Trust trust, Faults faults) {

    this.folder = folder;
    this.workbench = workbench;
    this.marks = marks;
    this.trust = trust;

    lane = new Lane(faults::report);
    WindowAdapter activation =
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            refresh();
          }
        };
    workbench.window().addWindowListener(activation);
    subscriptions.add(() -> workbench.window().removeWindowListener(activation));
    subscriptions.add(
        folder.onChange(
            () -> {
              adopt(new Look(null, null, ""));
              refresh();
            }));
    subscriptions.add(trust.onChange(() -> EventQueue.invokeLater(this::refresh)));
    // Files also change by commands that tell nobody. While the user does nothing, this does
    // nothing.
    subscriptions.add(
        workbench.onChange(
            () -> {
              Repo repo = look.repo();
              if (repo != null
                  && (System.nanoTime() - lookedAt > LOOK_AGAIN_NANOS
                      || !repo.root().toFile().exists())) {
                refresh();
              }
            }));
  }

  /** Empty while there is none, or it cannot be read. */
  public Optional<Repo> repo() {
    return standing().flatMap(known -> Optional.ofNullable(look.repo()));
  }

  public Optional<Standing> standing() {
    return Optional.ofNullable(look.standing());
  }

  public String problem() {
    return look.problem();
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  public void refresh() {
    lookedAt = System.nanoTime();
    Optional<Path> start = folder.path();
    lane.ask(
        progress ->
            lookAt(
                start.stream()
                    .flatMap(path -> Stream.iterate(path, Objects::nonNull, Path::getParent))
                    .filter(path -> Files.exists(path.resolve(".git")))
                    .findFirst(),
                start),
        this::adopt);
  }

  private Look lookAt(Optional<Path> root, Optional<Path> start) {
    try {
      synchronized (opened) {
        if (!opened.keySet().equals(root.map(Set::of).orElse(Set.of()))) {
          closeRepo();
          if (root.isPresent()) {

            opened.put(root.get(), Repo.open(root.get()));
          }
        }
        Repo repo = opened.get(root.orElse(null));
        if (repo != null
            && repo.hasOwnFilters()
            && !trust.request(start.orElseThrow(), "Git filters")) {
          return new Look(
              repo,
              null,
              "This repository's settings name programs for Git to run. They wait until you trust the folder.");
        }
        return new Look(repo, repo == null ? null : repo.standing(), "");
      }
    } catch (DiagnosticException e) {
      return new Look(null, null, "The repository cannot be read: " + e.diagnostic().message());
    }
  }

  private void adopt(Look fresh) {
    if (!fresh.equals(look)) {
      look = fresh;
      marks.set(
          SOURCE,
          repo().map(repo -> marksOf(repo.root(), standing().orElseThrow())).orElse(Map.of()));
      workbench.setState("git", fresh.standing() != null);
      workbench.setState(
          "git.underWay", standing().filter(known -> !known.underWay().isEmpty()).isPresent());
      listeners.fire();
    }
  }

  private static Map<Path, Mark> marksOf(Path root, Standing standing) {
    Map<Path, Mark> all = new HashMap<>();
    for (FileState file : standing.files()) {
      Path path = root.resolve(file.path());
      all.merge(
          path,
          new Mark(toneOf(file.kind()), file.kind().label()),
          (one, other) -> one.tone() == Tone.CHANGED ? other : one);
      Stream.iterate(
              path.getParent(), above -> above != null && above.startsWith(root), Path::getParent)
          .forEach(above -> all.put(above, new Mark(Tone.CHANGED, "")));
    }
    return all;
  }

  public static Tone toneOf(FileState.Kind kind) {
    return switch (kind) {
      case ADDED, UNTRACKED -> Tone.ADDED;
      case MODIFIED -> Tone.CHANGED;
      case CONFLICT, DELETED -> Tone.REMOVED;
    };
  }

  private void closeRepo() {
    synchronized (opened) {
      for (Repo repo : opened.values()) {
        repo.close();
      }
      opened.clear();
    }
  }

  @Override
  public void close() {
    lane.cancel();
    subscriptions.forEach(Subscription::close);
    marks.set(SOURCE, Map.of());
    closeRepo();
  }
}
