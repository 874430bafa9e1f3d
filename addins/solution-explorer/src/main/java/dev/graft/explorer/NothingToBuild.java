package dev.graft.explorer;

import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Notifications;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Tells why, when a folder opens as a solution of which nothing could be read, such as Gradle's.
 */
final class NothingToBuild implements Runnable, AutoCloseable {
  private final OpenSolution open;
  private final Notifications notifications;
  private final Subscription following;
  private Optional<Path> seen = Optional.empty();

  NothingToBuild(OpenSolution open, Notifications notifications) {
    this.open = open;
    this.notifications = notifications;
    following = open.onChange(this);
  }

  @Override
  public void run() {
    Optional<Path> folder = open.solution().map(Solution::folder);
    if (!folder.equals(seen)) {
      seen = folder;
      open.solution()
          .filter(solution -> solution.assemblies().isEmpty() && !solution.problems().isEmpty())
          .ifPresent(
              solution ->
                  notifications.show(
                      Severity.WARNING, "Nothing to build", solution.problems().get(0).message()));
    }
  }

  @Override
  public void close() {
    following.close();
  }
}
