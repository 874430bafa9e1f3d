package dev.graft.core.runtime;

import dev.graft.core.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Gives addins their class loaders, and keeps count of the time that their code takes to start. */
final class AddinHost {
  private final List<String> shared;
  private final ThreadLocal<long[]> nested = ThreadLocal.withInitial(() -> new long[1]);
  private volatile Supervisor supervisor = new Supervisor() {};
  private volatile boolean starting = true;
  private @Nullable ModuleSystem modules;

  AddinHost(List<String> shared) {
    this.shared = shared;
  }

  void supervise(Supervisor chosen) {
    supervisor = chosen;
  }

  void startupFinished() {
    starting = false;
  }

  /** Starts the module system on another core, while the manifests are being read. */
  void prepare() {
    Thread thread = new Thread(this::modules, "Preparing class loaders");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized ModuleSystem modules() {
    if (modules == null) {
      modules = new ModuleSystem(shared);
    }
    return modules;
  }

  ClassLoader load(Manifest manifest, List<Path> classPath, List<ClassLoader> visible)
      throws IOException {
    Optional<ClassLoader> shared = supervisor.sharedLoader();
    if (shared.isPresent()) {
      return shared.get();
    }
    return modules()
        .start(
            classPath.isEmpty()
                ? List.of(manifest.folder())
                : supervisor.classPath(manifest, classPath),
            manifest.exports(),
            visible);
  }

  boolean defines(ClassLoader loader, String className) {
    return supervisor.sharedLoader().isEmpty() && ModuleSystem.defines(loader, className);
  }

  void unload(List<ClassLoader> loaders) {
    if (!loaders.isEmpty() && supervisor.sharedLoader().isEmpty()) {
      modules().stop(loaders);
    }
  }

  /** Runs an addin's code, and adds to {@code cost} the time not spent in that of others. */
  <T> T run(Manifest addin, AtomicLong cost, Callable<T> code) throws Exception {
    if (!starting) {
      return code.call();
    }
    supervisor.entering(addin);
    long[] inner = nested.get();
    long outer = inner[0];
    long begin = System.nanoTime();
    inner[0] = 0;
    try {
      return code.call();
    } finally {
      long elapsed = System.nanoTime() - begin;
      cost.addAndGet(starting ? elapsed - inner[0] : 0);
      inner[0] = outer + elapsed;
    }
  }
}
