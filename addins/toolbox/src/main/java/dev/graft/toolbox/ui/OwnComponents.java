package dev.graft.toolbox.ui;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.BuildListener;
import dev.graft.solution.api.Solution;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.library.Discovery;
import dev.graft.workbench.api.Tasks;
import java.awt.EventQueue;
import java.util.List;

/**
 * The solution's own components, which are looked for again after each build, once they are wanted.
 */
final class OwnComponents implements AutoCloseable {
  private final Discovery discovery;
  private final Tasks tasks;
  private final Runnable changed;
  private final List<Subscription> subscriptions;
  private List<Category> found = List.of();
  private int wanted = 1;
  private int asked;

  OwnComponents(Discovery discovery, Tasks tasks, Runnable changed) {
    this.discovery = discovery;
    this.tasks = tasks;
    this.changed = changed;
    subscriptions =
        List.of(
            discovery.current().onChange(this::expire),
            discovery
                .builder()
                .listen(
                    new BuildListener() {
                      @Override
                      public void afterBuild(Solution solution, Report report) {
                        EventQueue.invokeLater(OwnComponents.this::expire);
                      }
                    }));
  }

  private void expire() {
    wanted++;
    changed.run();
  }

  /** What is known now. If that is stale, a scan starts. */
  List<Category> get() {
    Solution solution = discovery.current().solution().orElse(null);
    if (solution == null) {
      found = List.of();
    } else if (asked != wanted) {
      int round = wanted;
      asked = round;
      tasks.run(
          "Finding components",
          progress -> scan(solution, progress),
          categories -> {
            if (round == wanted && !categories.equals(found)) {
              found = categories;
              changed.run();
            }
          });
    }
    return found;
  }

  private List<Category> scan(Solution solution, Progress progress) {
    try {
      return discovery.inSolution(solution, progress);
    } catch (DiagnosticException e) {
      return List.of(); // A build is replacing the classes, and its end starts another scan.
    }
  }

  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
  }
}
