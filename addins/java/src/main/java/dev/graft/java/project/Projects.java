package dev.graft.java.project;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.java.library.Libraries;
import dev.graft.java.library.LibrarySources;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The service that turns a workspace into a {@link Project}. */
public final class Projects implements AutoCloseable {
  private static final int MAX_SCANNERS = 6;

  private record Place(Path folder, int depth, boolean opened) {}

  private final Scanner.Services services;
  private final Directories directories;
  private final LibrarySources librarySources;
  private final Map<Place, Scanner> scanners = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Path, Project.Overlay> overlays = new ConcurrentHashMap<>();
  private final Set<Path> edited = ConcurrentHashMap.newKeySet();

  public Projects(
      Solutions solutions, Jdks jdks, Builder builder, Trust trust, Directories directories) {
    services = new Scanner.Services(solutions, jdks, builder, trust, new Libraries());
    this.directories = directories;
    librarySources =
        new LibrarySources(
            directories.cache().toAbsolutePath().normalize().resolve("java-sources-1"),
            services.libraries());
  }

  public Libraries libraries() {
    return services.libraries();
  }

  public LibrarySources librarySources() {
    return librarySources;
  }

  /**
   * The surroundings of a document, for questions about it alone. It does not wait for indexing
   * once there is an index, and what it knows of the document itself may be old.
   */
  public Project around(Request request) {
    Workspace workspace = request.workspace();
    Scanner scanner = scanner(request);
    // An editor that is no longer unsaved has just been saved, or else closed.
    boolean stale = edited.retainAll(workspace.unsaved().keySet()) || !workspace.interactive();
    edited.addAll(workspace.unsaved().keySet());
    Snapshot disk = stale ? scanner.recent(request.progress()) : scanner.known(request.progress());
    Map<Path, Document> others = new HashMap<>(workspace.unsaved());
    others.remove(request.document().file());
    return project(disk, others);
  }

  /** The project of a document as it is now, for questions that may miss nothing. */
  public Project exact(Request request) {
    Map<Path, Document> texts = new HashMap<>(request.workspace().unsaved());
    texts.put(request.document().file(), request.document());
    return project(scanner(request).fresh(request.progress()), texts);
  }

  /** The workspace's folder as it is now; empty without one. */
  public Optional<Project> exact(Workspace workspace, Progress progress) {
    return opened(workspace).map(scanner -> project(scanner.fresh(progress), workspace.unsaved()));
  }

  /** The workspace's folder as it was last indexed; empty without one. */
  public Optional<Project> known(Workspace workspace, Progress progress) {
    return opened(workspace).map(scanner -> project(scanner.known(progress), workspace.unsaved()));
  }

  /** Brings up to date what is known of files that belong to no solution. */
  void rescanLooseFiles(Progress progress) {
    List<Scanner> all;
    synchronized (this) {
      all = List.copyOf(scanners.values());
    }
    all.stream().filter(Scanner::isLoose).forEach(scanner -> scanner.fresh(progress));
  }

  private Project project(Snapshot disk, Map<Path, Document> texts) {
    Map<Path, Project.Overlay> laid = new HashMap<>();
    texts.forEach(
        (file, document) -> {
          if (file.toString().endsWith(".java")) {
            laid.put(
                file,
                overlays.compute(
                    file,
                    (key, old) ->
                        old != null && old.document().equals(document)
                            ? old
                            : new Project.Overlay(document)));
          }
        });
    overlays.keySet().removeIf(file -> !texts.containsKey(file) && !edited.contains(file));
    return new Project(disk, laid, Set.of());
  }

  private Optional<Scanner> opened(Workspace workspace) {
    Path folder = workspace.folder();
    if (folder == null) {
      return Optional.empty();
    }
    if (!workspace.interactive()) {
      services.trust().consent(folder);
    }
    return Optional.of(
        scanner(new Place(folder.toAbsolutePath().normalize(), Scanner.WHOLE, true)));
  }

  private Scanner scanner(Request request) {
    Path file = request.document().file();
    boolean library = file.startsWith(librarySources.folder());
    Optional<Scanner> opened = opened(request.workspace());
    if (opened.isPresent()
        && (library || opened.get().known(request.progress()).unitOf(file) != null)) {
      return opened.get();
    }
    // A loose file sees its neighbours, and all below its outermost package.
    Path folder = Objects.requireNonNull(file.getParent());
    String name = library ? "" : Skeleton.of(request.document().text()).packageName();
    if (name.isEmpty()
        || !folder.toString().replace(File.separatorChar, '.').endsWith("." + name)) {
      return scanner(
          new Place(library ? librarySources.folder().resolve("none") : folder, 1, false));
    }
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      folder = Objects.requireNonNullElse(folder.getParent(), folder);
    }
    return scanner(new Place(folder, Scanner.WHOLE, false));
  }

  private synchronized Scanner scanner(Place place) {
    Scanner scanner = scanners.get(place);
    if (scanner == null) {
      Path store =
          directories.cache().resolve("java-index").resolve(Directories.keyOf(place.folder()));
      scanner = new Scanner(services, place.folder(), place.depth(), place.opened() ? store : null);
      for (Place old : List.copyOf(scanners.keySet())) {
        if (place.opened() ? old.opened() : !old.opened() && scanners.size() >= MAX_SCANNERS) {
          Objects.requireNonNull(scanners.remove(old)).close();
          if (old.opened()) {
            services.libraries().forget();
          }
        }
      }
      scanners.put(place, scanner);
    }
    return scanner;
  }

  @Override
  public synchronized void close() {
    scanners.values().forEach(Scanner::close);
    services.libraries().release();
  }
}
