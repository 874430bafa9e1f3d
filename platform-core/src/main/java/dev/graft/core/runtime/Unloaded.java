package dev.graft.core.runtime;

import dev.graft.core.api.Diagnostic;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The class loader of an addin that has stopped, watched until the collector takes it. */
public final class Unloaded {
  private static final int ATTEMPTS = 10;

  private final String addin;
  private final WeakReference<ClassLoader> loader;
  private final List<WeakReference<Thread>> threads = new ArrayList<>();

  Unloaded(String addin, ClassLoader stopped, Collection<Thread> allThreads) {
    this.addin = addin;
    loader = new WeakReference<>(stopped);
    for (Thread thread : allThreads) {
      // A thread of the JDK that the addin happened to start first would hold its loader for good.
      if (stopped.equals(thread.getContextClassLoader())) {
        thread.setContextClassLoader(Unloaded.class.getClassLoader());
        threads.add(new WeakReference<>(thread));
      }
    }
  }

  /** A warning if the loader is still there after the collector has had its chances. */
  public Optional<Diagnostic> check() {
    for (int attempt = 0; attempt < ATTEMPTS && !loader.refersTo(null); attempt++) {
      // Queued events and finalizers hold on for a moment, and neither can be waited for.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos((long) attempt * attempt * 5));
      System.gc();
    }
    if (loader.refersTo(null)) {
      return Optional.empty();
    }
    List<String> alive =
        threads.stream()
            .map(WeakReference::get)
            .filter(Objects::nonNull)
            .filter(Thread::isAlive)
            .map(Thread::getName)
            .toList();
    return Optional.of(
        Diagnostic.warning(
            null,
            "the class loader of "
                + addin
                + " was not collected, so its memory stays in use until a restart"
                + (alive.isEmpty()
                    ? ""
                    : ". Threads that it started still run: " + String.join(", ", alive))));
  }
}
