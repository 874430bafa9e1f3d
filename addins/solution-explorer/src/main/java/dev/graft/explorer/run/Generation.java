package dev.graft.explorer.run;

import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Tasks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Has missing sources generated when a solution has opened, and when its folder becomes trusted. A
 * reload does not start it again, so whatever a generator writes, there is no loop.
 */
final class Generation implements Runnable, AutoCloseable {
  private final OpenSolution open;
  private final Builder builder;
  private final Trust trust;
  private final Tasks tasks;
  private final Output output;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private Optional<Path> tried = Optional.empty();
  private Tasks.@Nullable Task task;

  Generation(OpenSolution open, Builder builder, Trust trust, Tasks tasks, Output output) {
    this.open = open;
    this.builder = builder;
    this.trust = trust;
    this.tasks = tasks;
    this.output = output;
  }

  @Override
  public void run() {
    subscriptions.add(open.onChange(this::follow));
    subscriptions.add(
        trust.onChange(
            () ->
                SwingUtilities.invokeLater(
                    () -> {
                      forget();
                      follow();
                    })));
    follow();
  }

  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
    forget();
  }

  private void forget() {
    tried = Optional.empty();
    if (task != null) {
      task.cancel();
    }
  }

  private void follow() {
    if (!tried.equals(open.folder())) {
      forget();
      open.solution().ifPresent(this::start);
    }
  }

  private void start(Solution solution) {
    tried = open.folder();
    task =
        tasks.run(
            "Preparing " + solution.name(),
            progress -> builder.generate(solution, progress),
            report -> {
              // A folder that is not trusted has been asked about, which is no failure.
              if (!report.steps().isEmpty() && trust.isTrusted(solution.folder())) {
                present(report);
              }
            });
  }

  private void present(Report report) {
    Output.Channel channel = output.channel("Generated Sources");
    channel.clear();
    channel.print(report);
    if (report.outcome() == Report.Outcome.FAILED) {
      channel.show();
    } else if (report.outcome() == Report.Outcome.DONE) {
      open.load(false);
    }
  }
}
