package dev.graft.solution.load;

import dev.graft.core.api.Addin;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.ProjectType;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEvent;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.format.SolutionReader;
import dev.graft.solution.format.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/**
 * Opens folders through their solution file, or the codons at {@code /Graft/Solution/ProjectTypes}.
 */
final class SolutionLoader implements Solutions {
  private static final String PROJECT_TYPES = "/Graft/Solution/ProjectTypes";

  private static final int MILLIS_BETWEEN_LOOKS = 100;

  private final AddinTree tree;
  private final SolutionCache cache;
  private final Libraries libraries;
  private final Jdks jdks;
  private final Events events;
  private final Map<Path, ReentrantLock> locks = new ConcurrentHashMap<>();

  SolutionLoader(AddinTree tree, Directories directories, Jdks jdks, Events events) {
    this.jdks = jdks;
    this.events = events;
    this.tree = tree;
    this.cache = new SolutionCache(directories);
    this.libraries = new Libraries(tree, directories);
  }

  @Override
  public Optional<Solution> load(Path folder, Progress progress) {
    return open(folder.toAbsolutePath().normalize(), false, progress);
  }

  @Override
  public Optional<Solution> refresh(Path folder, Progress progress) {
    return open(folder.toAbsolutePath().normalize(), true, progress);
  }

  @Override
  public List<Reference> libraries(Path folder, List<String> coordinates, Progress progress) {
    List<LibraryResolver.Wanted> wanted =
        coordinates.stream().map(name -> new LibraryResolver.Wanted(name, "runtime")).toList();
    return libraries.resolve(folder, wanted, new Inputs(progress, false)).stream()
        .map(LibraryResolver.Resolved::reference)
        .toList();
  }

  @Override
  public List<String> definitionNames() {
    return Stream.concat(
            Stream.of(Solution.FILE_NAME),
            tree.codons(PROJECT_TYPES).stream().flatMap(type -> type.attribute("file").stream()))
        .toList();
  }

  @Override
  public Subscription listen(Consumer<SolutionEvent> listener) {
    return events.listen(listener);
  }

  private Optional<Solution> open(Path folder, boolean refresh, Progress progress) {
    // The second of two who ask at once then finds the import cached.
    ReentrantLock lock = locks.computeIfAbsent(folder, key -> new ReentrantLock());
    Optional<Solution> solution;
    try {
      while (!lock.tryLock(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      solution = find(folder, refresh, progress);
    } finally {
      lock.unlock();
      // Whoever slips past in this instant only imports the project twice.
      if (!lock.isLocked() && !lock.hasQueuedThreads()) {
        locks.remove(folder, lock);
      }
    }
    events.loaded(folder, solution.orElse(null));
    return solution;
  }

  private Optional<Solution> find(Path folder, boolean refresh, Progress progress) {
    Path file = folder.resolve(Solution.FILE_NAME);
    if (!Files.exists(file)) {
      return project(folder, folder, definition -> true, refresh, progress)
          .or(() -> gradle(folder));
    }
    Sources sources =
        new Sources() {
          @Override
          public Optional<Solution> project(Path wanted) {
            return SolutionLoader.this.project(
                folder,
                Objects.requireNonNull(wanted.getParent()),
                wanted::equals,
                refresh,
                progress);
          }

          @Override
          public List<LibraryResolver.Resolved> libraries(List<LibraryResolver.Wanted> wanted) {
            return libraries.resolve(folder, wanted, new Inputs(progress, refresh));
          }
        };
    try {
      return Optional.of(new SolutionReader(folder, sources).read());
    } catch (DiagnosticException e) {
      // A project in the same folder is still worth showing.
      Solution rest = project(folder, folder, definition -> true, refresh, progress).orElse(null);
      return Optional.of(
          rest == null
              ? broken(folder, file, e.diagnostic())
              : new Solution(
                  rest.name(),
                  folder,
                  rest.assemblies(),
                  Stream.concat(Stream.of(file), rest.definitions().stream()).toList(),
                  Stream.concat(Stream.of(e.diagnostic()), rest.problems().stream()).toList()));
    }
  }

  private Optional<Solution> project(
      Path solutionFolder,
      Path folder,
      Predicate<Path> accepted,
      boolean refresh,
      Progress progress) {
    for (Codon type : tree.codons(PROJECT_TYPES)) {
      Optional<Path> definition =
          type.attribute("file").map(folder::resolve).filter(accepted).filter(Files::isRegularFile);
      if (definition.isPresent()
          && type.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE) {
        Addin addin = type.addin();
        Optional<Jdk> jdk = otherJdk(solutionFolder);
        String reader =
            addin.id()
                + " "
                + addin.version()
                + " "
                + type.id()
                + jdk.map(other -> other.version() + other.home()).orElse("");
        Inputs inputs = new Inputs(progress, refresh, jdk);
        return Optional.of(
            cache.get(folder, reader, inputs, () -> read(type, folder, definition.get(), inputs)));
      }
    }
    return Optional.empty();
  }

  /** Asked last, so that an addin for Gradle, or a POM beside it, comes first. */
  private static Optional<Solution> gradle(Path folder) {
    String message =
        "Gradle projects are not supported yet. The files open for editing; to build them in Graft, describe them in a "
            + Solution.FILE_NAME;
    return Stream.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts")
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> broken(folder, file, Diagnostic.error(Location.of(file), message)));
  }

  private Optional<Jdk> otherJdk(Path solutionFolder) {
    try {
      return Optional.of(jdks.of(solutionFolder))
          .filter(jdk -> !jdk.home().equals(jdks.own().home()));
    } catch (DiagnosticException e) {
      return Optional.empty(); // the solution still opens, and a build tells that its JDK is gone
    }
  }

  private static Solution read(Codon type, Path folder, Path definition, Inputs inputs) {
    inputs.reads(definition);
    inputs.readsCodeOf(type.addin());
    Optional<Solution> solution =
        type.call(
            () -> {
              try {
                return type.create(ProjectType.class, Lookup.EMPTY).load(folder, inputs);
              } catch (DiagnosticException e) {
                return broken(folder, definition, e.diagnostic());
              } catch (CancellationException e) {
                return null; // no fault of the addin; thrown again below
              }
            });
    inputs.progress().checkCancelled();
    String failure = "the addin " + type.addin().id() + " failed to read this";
    return solution.orElseGet(
        () -> broken(folder, definition, Diagnostic.error(Location.of(definition), failure)));
  }

  private static Solution broken(Path folder, Path definition, Diagnostic problem) {
    return new Solution(
        String.valueOf(folder.getFileName()),
        folder,
        List.of(),
        List.of(definition),
        List.of(problem));
  }
}
