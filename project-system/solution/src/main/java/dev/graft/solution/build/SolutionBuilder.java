package dev.graft.solution.build;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** Runs one {@link Build} at a time. */
final class SolutionBuilder implements Builder {
  private static final long POLL_NANOS = 50_000_000;

  private final Directories directories;

  // A file lock belongs to the whole process, so threads need a lock of their own.
  private final ReentrantLock turn = new ReentrantLock();

  SolutionBuilder(Directories directories) {
    this.directories = directories;
  }

  @Override
  public Report build(Solution solution, List<Target> targets, Progress progress) {
    return run(solution, targets, false, progress);
  }

  @Override
  public Report rebuild(Solution solution, List<Target> targets, Progress progress) {
    return run(solution, targets, true, progress);
  }

  @Override
  public List<Path> classpath(Solution solution, Target target) {
    return new Layout(directories, solution).path(target, solution.sourceSet(target).compilePath());
  }

  private Report run(Solution solution, List<Target> targets, boolean force, Progress progress) {
    Layout layout = new Layout(directories, solution);
    Build build = new Build(solution, layout, force, progress);
    try {
      while (!turn.tryLock()) {
        pause(progress);
      }
      try {
        Files.createDirectories(layout.lock().getParent());
        try (FileChannel lock =
            FileChannel.open(layout.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          while (lock.tryLock() == null) {
            pause(progress);
          }
          build.run(targets);
        }
      } finally {
        turn.unlock();
      }
    } catch (CancellationException e) {
      return build.report(true);
    } catch (IOException e) {
      build.fail(DiagnosticException.of(layout.lock(), "write the build's output", e).diagnostic());
    }
    return build.report(false);
  }

  // Polling, because a thread that waits for a file lock cannot see Cancel.
  private static void pause(Progress progress) {
    progress.update("Waiting for another build", -1);
    progress.checkCancelled();
    LockSupport.parkNanos(POLL_NANOS);
  }
}
