package dev.graft.debuggerui.session;

import dev.graft.core.api.DiagnosticException;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/**
 * Asks a session things one at a time, the urgent ones first, and drops what is no longer wanted.
 */
final class Worker implements AutoCloseable {
  private record Job(boolean urgent, long number, Runnable work)
      implements Runnable, Comparable<Job> {
    @Override
    public void run() {
      work.run();
    }

    @Override
    public int compareTo(Job other) {
      return urgent == other.urgent ? Long.compare(number, other.number) : urgent ? -1 : 1;
    }
  }

  private final ThreadPoolExecutor thread;
  private final AtomicInteger era = new AtomicInteger();
  private final AtomicLong jobs = new AtomicLong();

  Worker(String name) {
    thread =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new PriorityBlockingQueue<>(),
            work -> {
              Thread made = new Thread(work, name);
              made.setDaemon(true);
              return made;
            },
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /**
   * {@code done} or {@code failed} is called on the event thread, unless {@link #forget} comes
   * first.
   */
  <T> void ask(boolean urgent, Supplier<T> question, Consumer<T> done, Consumer<String> failed) {
    int asked = era.get();
    thread.execute(
        new Job(
            urgent,
            jobs.incrementAndGet(),
            () -> {
              if (asked == era.get()) {
                Runnable answer = answer(question, done, failed);
                SwingUtilities.invokeLater(
                    () -> {
                      if (asked == era.get()) {
                        answer.run();
                      }
                    });
              }
            }));
  }

  private static <T> Runnable answer(
      Supplier<T> question, Consumer<T> done, Consumer<String> failed) {
    try {
      T result = question.get();
      return () -> done.accept(result);
    } catch (DiagnosticException e) {
      return () -> failed.accept(e.diagnostic().message());
    }
  }

  void forget() {
    era.incrementAndGet();
  }

  /** What has been asked already is still answered. */
  @Override
  public void close() {
    thread.shutdown();
  }
}
