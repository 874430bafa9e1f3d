package dev.graft.editor;

import dev.graft.core.api.Subscription;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;

/**
 * Reads an editor's file whenever it may have changed, and hands the result to the event thread.
 */
final class DiskMonitor {
  /** Lets another program finish writing. */
  private static final int SETTLE_MILLIS = 150;

  private final Services services;
  private final Timer settle;
  private Subscription watch = () -> {};
  private int reads;
  private boolean reading;
  private boolean closed;

  /** Calls {@code check} on the event thread when the file is worth another look. */
  DiskMonitor(Services services, Runnable check) {
    this.services = services;
    settle =
        new Timer(
            SETTLE_MILLIS,
            event -> {
              if (reading) {
                checkSoon();
              } else {
                check.run();
              }
            });
    settle.setRepeats(false);
  }

  void checkSoon() {
    if (!closed) {
      settle.start();
    }
  }

  /** Runs {@code work} on a worker, in place of any earlier read, and watches {@code file}. */
  <T> void read(Path file, Supplier<T> work, Consumer<T> done) {
    int read = ++reads;
    reading = true;
    services
        .workers()
        .execute(
            () -> {
              // Watching first leaves no moment in which a change goes unseen.
              Subscription renewed =
                  services.watcher().watch(file, () -> EventQueue.invokeLater(this::checkSoon));
              T result = work.get();
              EventQueue.invokeLater(
                  () -> {
                    if (read != reads) {
                      renewed.close();
                      return;
                    }
                    watch.close();
                    watch = renewed;
                    reading = false;
                    done.accept(result);
                  });
            });
  }

  /** Drops the read that is under way, which a save has made stale, and looks again. */
  void restart() {
    reads++;
    reading = false;
    checkSoon();
  }

  void close() {
    closed = true;
    reads++;
    settle.stop();
    watch.close();
  }
}
