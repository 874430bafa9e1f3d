package dev.graft.java.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.java.index.SourceFiles;
import dev.graft.java.index.SourceIndex;
import dev.graft.java.index.Summary;
import dev.graft.java.library.ClassRoot;
import dev.graft.java.library.Libraries;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the snapshots of one folder. What has not changed is taken over from the last. */
final class Scanner {
  /** The services that scanning needs. */
  record Services(
      Solutions solutions, Jdks jdks, Builder builder, Trust trust, Libraries libraries) {}

  /** The depth that asks for the folder's solution, or else for all files below it. */
  static final int WHOLE = Integer.MAX_VALUE;

  private final Services services;
  private final Path folder;
  private final int depth;
  private final @Nullable Path store;
  private final ReentrantLock lock = new ReentrantLock();
  private final Map<Unit.Setup, Unit> units = new ConcurrentHashMap<>();
  private final Map<Path, ClassRoot> roots = new HashMap<>();
  private @Nullable SourceIndex index;
  private volatile @Nullable Snapshot last;

  /** With a {@code store} for its index, the folder is one that the user opened. */
  Scanner(Services services, Path folder, int depth, @Nullable Path store) {
    this.services = services;
    this.folder = folder;
    this.depth = depth;
    this.store = store;
  }

  /** The last snapshot; it waits only if there is none yet. */
  Snapshot known(Progress progress) {
    Snapshot known = last;
    return known != null ? known : scan(false, progress);
  }

  boolean isLoose() {
    Snapshot known = last;
    return known != null && known.solution == null;
  }

  /** A new snapshot, unless another thread is busy making one. */
  Snapshot recent(Progress progress) {
    return lock.isLocked() ? known(progress) : fresh(progress);
  }

  Snapshot fresh(Progress progress) {
    return scan(true, progress);
  }

  private Snapshot scan(boolean again, Progress progress) {
    try {
      while (!lock.tryLock(20, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      Snapshot before = last;
      if (before != null && !again) {
        return before;
      }
      Snapshot now = read(progress);
      if (before == null
          || !before.parts.equals(now.parts)
          || !Objects.equals(before.solution, now.solution)) {
        last = now;
        return now;
      }
      return before;
    } finally {
      lock.unlock();
    }
  }

  private Snapshot read(Progress progress) {
    roots.clear();
    Solution solution =
        store == null
            ? null
            : services
                .solutions()
                .load(folder, progress)
                .filter(loaded -> !loaded.assemblies().isEmpty())
                .orElse(null);
    Map<Unit.Setup, List<SourceFiles.Found>> found = new LinkedHashMap<>();
    if (solution == null) {
      found.put(
          plain("files", Unit.Origin.LOOSE, List.of(folder), List.of()),
          SourceFiles.loose(folder, depth, progress));
    } else {
      int jdk = jdk();
      for (Target target : solution.targets()) {
        SourceSet set = solution.sourceSet(target);
        List<SourceFiles.Found> files = new ArrayList<>();
        set.sources()
            .forEach(
                each -> files.addAll(SourceFiles.of(each, set.compiler().encoding(), progress)));
        found.put(setup(solution, target, jdk), files);
      }
    }
    if (index == null) {
      index = new SourceIndex(store);
    }
    Map<Path, Summary> summaries =
        index.update(found.values().stream().flatMap(List::stream).toList(), progress);
    List<Snapshot.Part> parts = new ArrayList<>();
    found.forEach(
        (setup, files) ->
            parts.add(
                new Snapshot.Part(
                    unit(setup),
                    files.stream().map(file -> summaries.get(file.path())).distinct().toList(),
                    files.stream()
                        .filter(file -> !file.included())
                        .map(SourceFiles.Found::path)
                        .collect(Collectors.toSet()))));
    Unit.Setup all =
        plain(
            "libraries",
            Unit.Origin.LIBRARY,
            List.of(),
            found.keySet().stream()
                .flatMap(setup -> setup.classPath().stream())
                .distinct()
                .toList());
    forget(setup -> !found.containsKey(setup) && !setup.equals(all));
    return new Snapshot(solution, parts, unit(all));
  }

  private int jdk() {
    try {
      return services.jdks().of(folder).feature();
    } catch (DiagnosticException e) {
      return Runtime.version().feature(); // the chosen one is gone, which a build will say
    }
  }

  private Unit.Setup plain(
      String name, Unit.Origin origin, List<Path> folders, List<ClassRoot> classPath) {
    Level level = Level.own();
    return new Unit.Setup(
        name,
        origin,
        folder,
        folders,
        UTF_8,
        level,
        List.of(),
        services.libraries().platform(level.classes()),
        classPath,
        List.of());
  }

  private Unit.Setup setup(Solution solution, Target target, int jdk) {
    SourceSet set = solution.sourceSet(target);
    Level level = Level.of(set.compiler().arguments(), jdk);
    List<Target> upstream = new ArrayList<>();
    List<ClassRoot> classPath = new ArrayList<>();
    for (Reference reference : set.compilePath()) {
      if (reference instanceof Reference.Built built) {
        upstream.add(built.target());
      } else if (reference instanceof Reference.Library library) {
        classPath.add(root(library.file()));
      }
    }
    List<ClassRoot> declared = new ArrayList<>();
    for (Reference reference : set.compiler().processorPath()) {
      if (reference instanceof Reference.Built built) {
        declared.add(root(services.builder().output(solution, built.target())));
      } else if (reference instanceof Reference.Library library) {
        declared.add(root(library.file()));
      }
    }
    List<ClassRoot> processorPath = List.copyOf(Processors.pathOf(declared, classPath, level, jdk));
    List<Path> folders = new ArrayList<>();
    set.sources().forEach(files -> folders.add(files.folder().toAbsolutePath().normalize()));
    for (Target other : Stream.concat(Stream.of(target), upstream.stream()).toList()) {
      generated(solution, other).ifPresent(classPath::add);
    }
    return new Unit.Setup(
        target.toString(),
        Unit.Origin.SOLUTION,
        solution.assembly(target.assembly()).definition(),
        folders,
        set.compiler().encoding(),
        level,
        upstream.stream().map(Target::toString).toList(),
        services.libraries().platform(level.classes()),
        classPath,
        processorPath);
  }

  /** The classes of the last build, if processors generated sources in it. */
  private Optional<ClassRoot> generated(Solution solution, Target target) {
    String[] sources = services.builder().generatedSources(solution, target).toFile().list();
    return sources == null || sources.length == 0
        ? Optional.empty()
        : Optional.of(root(services.builder().output(solution, target)));
  }

  private ClassRoot root(Path path) {
    return roots.computeIfAbsent(path, services.libraries()::root);
  }

  private Unit unit(Unit.Setup setup) {
    return units.computeIfAbsent(
        setup,
        key ->
            new Unit(
                setup,
                new Processors(setup.processorPath(), setup.level(), services.trust(), folder)));
  }

  void close() {
    forget(setup -> true);
  }

  private void forget(Predicate<Unit.Setup> unused) {
    for (Unit unit : List.copyOf(units.values())) {
      if (unused.test(unit.setup())) {
        units.remove(unit.setup());
        unit.processors().close();
      }
    }
  }
}
