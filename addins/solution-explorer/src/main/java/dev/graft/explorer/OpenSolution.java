package dev.graft.explorer;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The solution of the open folder, kept in step with the files that define it. */
public final class OpenSolution implements AutoCloseable {
  /** Where the last load stands. */
  public enum Status {
    LOADING,
    LOADED,
    CANCELLED
  }

  /** Makes the service, which follows the open folder from then on, even with its pad closed. */
  record Start(OpenSolution solution) implements Runnable {
    @Override
    public void run() {
      solution.announce();
    }
  }

  private static final String PROBLEM_SOURCE = "Solution";

  private final OpenFolder openFolder;
  private final Solutions solutions;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Problems problems;
  private final Listeners listeners = new Listeners();
  private final FolderWatcher watcher = new FolderWatcher(true, this::changedOnDisk);
  private final Subscription following;
  private volatile List<Path> definitions = List.of();
  private Optional<Path> folder = Optional.empty();
  private Optional<Solution> solution = Optional.empty();
  private Status status = Status.LOADED;
  private Tasks.@Nullable Task task;
  private final AtomicInteger generation = new AtomicInteger();

  OpenSolution(
      OpenFolder openFolder,
      Solutions solutions,
      Workbench workbench,
      Tasks tasks,
      Problems problems) {
    this.openFolder = openFolder;
    this.solutions = solutions;
    this.workbench = workbench;
    this.tasks = tasks;
    this.problems = problems;
    following = openFolder.onChange(() -> load(false));
    load(false);
  }

  public Optional<Path> folder() {
    return folder;
  }

  /**
   * Empty for a plain folder, and until the first load ends. A reload keeps the old one so long.
   */
  public Optional<Solution> solution() {
    return solution;
  }

  public Status status() {
    return status;
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  /** Reads the solution again; with {@code refresh}, past every cache. */
  public void load(boolean refresh) {
    int mine = generation.incrementAndGet();
    if (!folder.equals(openFolder.path())) {
      folder = openFolder.path();
      solution = Optional.empty();
      definitions = List.of();
      watcher.retain(Set.of());
    }
    status = folder.isPresent() ? Status.LOADING : Status.LOADED;
    if (folder.isPresent()) {
      Path root = folder.get();
      task =
          tasks.run(
              "Loading " + Objects.requireNonNullElse(root.getFileName(), root),
              progress -> readUnlessReplaced(root, refresh, progress, mine),
              loaded -> {
                if (mine == generation.get()) {
                  solution = loaded;
                  status = Status.LOADED;
                }
              });
      task.whenEnded(
          () -> {
            if (mine == generation.get()) {
              status = status == Status.LOADING ? Status.CANCELLED : status;
              announce();
            }
          });
    }
    announce();
  }

  @Override
  public void close() {
    following.close();
    watcher.close();
    SwingUtilities.invokeLater(
        () -> {
          generation.incrementAndGet();
          if (task != null) {
            task.cancel();
          }
          problems.set(PROBLEM_SOURCE, List.of());
          workbench.setState("solution", false);
        });
  }

  private void announce() {
    problems.set(PROBLEM_SOURCE, solution.map(Solution::allProblems).orElse(List.of()));
    workbench.setState("solution", solution.isPresent() || status != Status.LOADED);
    listeners.fire();
  }

  /** A load that a newer one replaces ends quietly: it was not the user who cancelled it. */
  private Optional<Solution> readUnlessReplaced(
      Path root, boolean refresh, Progress progress, int mine) {
    Progress own =
        new Progress() {
          @Override
          public void update(String text, double fraction) {
            progress.update(text, fraction);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled() || mine != generation.get();
          }
        };
    try {
      return read(root, refresh, own);
    } catch (CancellationException e) {
      progress.checkCancelled();
      return Optional.empty();
    }
  }

  private Optional<Solution> read(Path root, boolean refresh, Progress progress) {
    long start = System.currentTimeMillis();
    Optional<Solution> loaded =
        refresh ? solutions.refresh(root, progress) : solutions.load(root, progress);
    progress.checkCancelled();
    List<Path> files = new ArrayList<>(loaded.map(Solution::definitions).orElse(List.of()));
    solutions.definitionNames().forEach(name -> files.add(root.resolve(name)));
    loaded.map(OpenSolution::looseFiles).ifPresent(files::addAll);
    boolean fresh = !definitions.containsAll(files);
    definitions = List.copyOf(files);

    Set<Path> folders = new HashSet<>();
    for (Path file : files) {
      Path parent = file.getParent();
      while (parent != null && !Files.isDirectory(parent)) {
        parent = parent.getParent();
      }
      if (parent != null && folders.add(parent)) {
        fresh |= watcher.add(parent);
      }
    }
    watcher.retain(folders);
    // An edit between reading a file and watching it would go unseen. File times can be coarse.
    if (fresh && files.stream().anyMatch(file -> file.toFile().lastModified() > start - 50)) {
      changedOnDisk(Set.of(root));
    }
    return loaded;
  }

  /** The jars and files that a solution file names, which are missing while they are not there. */
  private static List<Path> looseFiles(Solution solution) {
    Stream<String> items =
        solution.deployments().stream()
            .flatMap(deployment -> deployment.items().stream())
            .filter(item -> List.of(Item.JAR, Item.FILE, Item.FOLDER).contains(item.kind()))
            .map(Item::value);
    Stream<String> jars =
        solution.assemblies().stream()
            .filter(assembly -> assembly.definition().equals(solution.file()))
            .flatMap(assembly -> assembly.test().compilePath().stream())
            .map(Reference::name)
            .distinct()
            .filter(name -> Coordinates.parse(name).isEmpty() && name.endsWith(".jar"));
    return Stream.concat(items, jars)
        .map(name -> solution.folder().resolve(name).normalize())
        .toList();
  }

  private void changedOnDisk(Set<Path> changed) {
    if (definitions.stream().anyMatch(file -> changed.stream().anyMatch(file::startsWith))) {
      SwingUtilities.invokeLater(() -> load(false));
    }
  }
}
