package dev.graft.core.testing;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Directories;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.resolve.Resolver;
import dev.graft.core.runtime.Platform;
import dev.graft.core.runtime.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.openide.util.Lookup;

/**
 * A tree for a unit test, booted from manifests. Their classes come from the test's own class path,
 * so nothing has to be packed first, and a test can cast what it gets.
 *
 * <pre>{@code
 * try (TestTree booted = TestTree.boot(scratch, Path.of("addin"))) {
 *   List<Counter> counters = booted.tree().build("/WordCount/Counters", Counter.class, Lookup.EMPTY);
 * }
 * }</pre>
 */
public final class TestTree implements AutoCloseable {
  private final Platform platform;
  private final List<Diagnostic> problems = new CopyOnWriteArrayList<>();

  private TestTree(Path userDirectory, Path... folders) {
    ManifestFinder finder = new ManifestFinder(problems::add);
    platform =
        new Platform(finder.core(), new Directories(userDirectory, userDirectory), failure -> {});
    platform.faults().listen(problems::add);
    Optional<ClassLoader> classPath = Optional.of(Thread.currentThread().getContextClassLoader());
    platform.supervise(
        new Supervisor() {
          @Override
          public Optional<ClassLoader> sharedLoader() {
            return classPath;
          }
        });
    List<Manifest> manifests = new ArrayList<>(List.of(platform.core()));
    for (Path folder : folders) {
      if (ManifestFinder.filesIn(folder).isEmpty()) {
        throw new IllegalArgumentException(
            "There is no *.addin file in " + folder.toAbsolutePath());
      }
      manifests.addAll(finder.find(folder));
    }
    Set<String> given = manifests.stream().map(Manifest::id).collect(Collectors.toSet());
    Resolution resolution =
        Resolver.resolve(
            manifests.stream().map(manifest -> manifest.needingOnly(given)).toList(),
            manifest -> Optional.empty());
    problems.addAll(resolution.problems());
    platform.run(resolution);
  }

  /**
   * Starts the addins in {@code folders}. A dependency that is not among them is taken as met;
   * {@link #provide} stands in for its services.
   *
   * @param userDirectory a scratch folder for settings and the log
   */
  public static TestTree boot(Path userDirectory, Path... folders) {
    return new TestTree(userDirectory, folders);
  }

  /** Offers an object as a service, before any that a manifest declares. */
  public TestTree provide(Object service) {
    platform.provide(service);
    return this;
  }

  public AddinTree tree() {
    return platform.tree();
  }

  public Lookup services() {
    return platform.services();
  }

  /** All that the addins have been reported for so far. */
  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  /** Closes the services. */
  @Override
  public void close() {
    platform.close();
  }
}
