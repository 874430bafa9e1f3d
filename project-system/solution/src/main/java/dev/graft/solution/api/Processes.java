package dev.graft.solution.api;

import dev.graft.core.api.Progress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * Ends processes with all that they have started. It goes through their handles, since {@link
 * Process#destroy} would close the streams and lose what shutdown hooks print.
 */
public final class Processes {
  private static final int POLL_MILLIS = 50;

  private Processes() {}

  /**
   * Asks a process to end, waits for that at most {@code patience}, and kills what is left of it.
   */
  public static void end(Process process, Duration patience) {
    // Once it has ended, its children are no longer found.
    List<ProcessHandle> below = process.descendants().toList();
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, patience.toMillis(), TimeUnit.MILLISECONDS).join();
    kill(process);
    below.forEach(ProcessHandle::destroyForcibly);
  }

  /**
   * Waits for a process, and returns its exit status.
   *
   * @throws CancellationException on Cancel or an interrupt, with the process still running
   */
  public static int await(Process process, Progress progress) {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  public static void kill(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
  }

  /** Has a process end when Graft does, after some seconds for its shutdown hooks. */
  public static void endWithGraft(Process process) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (process.isAlive()) {
                    end(process, Duration.ofSeconds(10));
                  }
                },
                "Stop the program"));
  }
}
