package dev.graft.workbench;

import dev.graft.core.api.Faults;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Logs what the event thread was doing when one event took too long. Idle, it does nothing. */
final class StallWatch extends EventQueue {
  private static final int LIMIT_SECONDS = 2;

  private final Faults faults;
  private final Thread watcher = new Thread(this::watch, "Stall watch");
  private volatile @Nullable Thread busy;
  private volatile long events;
  private volatile boolean dozing;

  StallWatch(Faults faults) {
    this.faults = faults;
    watcher.setDaemon(true);
    watcher.start();
  }

  // Between two calls of this lies one event, also in the loop of a modal dialog.
  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the event thread writes.
  public AWTEvent getNextEvent() throws InterruptedException {
    busy = null;
    AWTEvent event = super.getNextEvent();
    events++;
    busy = Thread.currentThread();
    if (dozing) {
      LockSupport.unpark(watcher);
    }
    return event;
  }

  private void watch() {
    long logged = -1;
    while (true) {
      dozing = true;
      while (busy == null || events == logged) {
        LockSupport.park();
      }
      dozing = false;
      long watched = events;
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
      while (System.nanoTime() < end) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
      Thread stalled = busy;
      if (stalled != null && events == watched) {
        logged = watched;
        Throwable where =
            new Throwable("it held up the window for more than " + LIMIT_SECONDS + " seconds");
        where.setStackTrace(stalled.getStackTrace());
        faults.log(where);
      }
    }
  }
}
