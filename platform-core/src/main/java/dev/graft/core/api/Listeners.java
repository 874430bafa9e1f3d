package dev.graft.core.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The listeners behind an {@code onChange} method. Safe from any thread. */
public final class Listeners {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  public Subscription add(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Calls every listener on this thread. One that throws is reported, and the rest still run. */
  public void fire() {
    for (Runnable listener : listeners) {
      try {
        listener.run();
      } catch (RuntimeException | LinkageError e) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
    }
  }
}
