package dev.graft.testing.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Processes;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One JVM of tests. */
final class Fork {
  private static final int POLL_MILLIS = 100;
  private static final int GRACE_MILLIS = 2000;
  private static final int MAX_LINE = 4_000_000;
  private final String assembly;
  private final Consumer<Event> events;
  private final CountDownLatch done = new CountDownLatch(1);
  private boolean over;

  Fork(String assembly, Consumer<Event> events) {
    this.assembly = assembly;
    this.events = events;
  }

  void run(
      RunMode mode,
      Solution solution,
      ProcessBuilder command,
      List<String> request,
      Progress progress) {
    Process process;
    try {
      process = mode.start(solution, "Tests of " + assembly, command.redirectErrorStream(true));
    } catch (IOException e) {
      throw new DiagnosticException(null, "cannot start the tests' JVM: " + e.getMessage(), e);
    }
    Thread reader = daemon(() -> read(process));
    daemon(() -> send(process, request));
    try {
      while (!progress.isCancelled() && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        // A shutdown hook that hangs must not hold up the results.
        if (done.getCount() == 0 && !process.waitFor(GRACE_MILLIS * 5, TimeUnit.MILLISECONDS)) {
          break;
        }
      }
      stop(mode, process);
      reader.join(GRACE_MILLIS); // a process that a test has left may keep the pipe open
      if (done.getCount() > 0 && !progress.isCancelled()) {
        reader.join(GRACE_MILLIS * 5);
        tell(
            Event.of(
                assembly,
                "crashed",
                "",
                "the tests' JVM ended early, with exit status " + process.waitFor()));
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    } finally {
      synchronized (this) {
        over = true;
      }
    }
    progress.checkCancelled();
  }

  private static void stop(RunMode mode, Process process) {
    if (process.isAlive()) {
      mode.stopping(process);
      Processes.end(process, Duration.ofMillis(GRACE_MILLIS));
    }
  }

  // The stream stays open: its end is how the runner learns that Graft has gone.
  private static void send(Process process, List<String> request) {
    try {
      process
          .getOutputStream()
          .write((String.join("\n", request) + "\n\n").getBytes(StandardCharsets.US_ASCII));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The JVM has ended, which is reported with its status.
    }
  }

  private void read(Process process) {
    StringBuilder line = new StringBuilder();
    char[] chunk = new char[8192];
    try (Reader in = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n' || line.length() > MAX_LINE) {
            Event.parse(assembly, line.toString()).forEach(this::tell);
            line.setLength(0);
          } else {
            line.append(chunk[i]);
          }
        }
      }
    } catch (IOException e) {
      // The JVM has ended.
    }
    if (!line.isEmpty()) {
      Event.parse(assembly, line.toString()).forEach(this::tell);
    }
  }

  private synchronized void tell(Event event) {
    if (event.field(0).equals("done")) {
      done.countDown();
    } else if (!over) {
      events.accept(event);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Tests");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
