package dev.graft.workbench.util;

import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.Timer;

/** Runs one job on the event thread for any number of requests, and costs nothing in between. */
public final class Coalesced {
  private final AtomicBoolean pending = new AtomicBoolean();
  private final Timer timer;

  public Coalesced(int delayMillis, Runnable job) {
    timer =
        new Timer(
            delayMillis,
            event -> {
              pending.set(false);
              job.run();
            });
    timer.setRepeats(false);
    // A coalescing timer would lose a request made while the job runs.
    timer.setCoalesce(false);
  }

  /** Safe from any thread. */
  public void request() {
    if (!pending.getAndSet(true)) {
      timer.restart();
    }
  }
}
