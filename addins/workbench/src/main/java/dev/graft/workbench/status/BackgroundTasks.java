package dev.graft.workbench.status;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.util.Coalesced;
import dev.graft.workbench.util.EventThread;
import dev.graft.workbench.util.Prose;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Runs each task on a thread of its own, so none can hold up another. */
final class BackgroundTasks implements Tasks {
  private final Faults faults;
  private final Notifications notifications;
  private final List<Running> running = new CopyOnWriteArrayList<>();
  private final Listeners listeners = new Listeners();

  // A task that is over at once never shows, and a busy one cannot flood the event thread.
  private final Coalesced changed = new Coalesced(150, listeners::fire);

  BackgroundTasks(Faults faults, Notifications notifications) {
    this.faults = faults;
    this.notifications = notifications;
  }

  /** A task under way. */
  final class Running implements Task, Progress {
    private final String title;
    private final Listeners ended = new Listeners();
    private volatile String text = "";
    private volatile double fraction = -1;
    private volatile boolean cancelled;

    Running(String title) {
      this.title = title;
    }

    String description() {
      String step = cancelled ? "cancelling" : text;
      return step.isEmpty() ? title : step.startsWith(title) ? step : title + ": " + step;
    }

    double fraction() {
      return fraction;
    }

    @Override
    public void update(String step, double done) {
      text = step;
      fraction = done;
      changed.request();
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void cancel() {
      cancelled = true;
      changed.request();
    }

    @Override
    public void whenEnded(Runnable action) {
      EventThread.later(
          () -> {
            if (running.contains(this)) {
              ended.add(action);
            } else {
              action.run();
            }
          });
    }
  }

  @Override
  public <T> Task run(String title, Work<T> work, Consumer<T> done) {
    Running task = new Running(title);
    running.add(task);
    changed.request();
    EventThread.aside(
        title,
        () -> {
          Thread.currentThread().setContextClassLoader(work.getClass().getClassLoader());
          try {
            T result = work.run(task);
            SwingUtilities.invokeLater(() -> done.accept(result));
          } catch (CancellationException e) {
            notifications.status(title + ": cancelled");
          } catch (DiagnosticException e) {
            Diagnostic cause = e.diagnostic();
            notifications.show(
                Severity.ERROR,
                title + " failed",
                cause.location() == null ? Prose.sentence(cause.message()) : cause.toString());
          } catch (Exception e) {
            faults.report(e);
          } finally {
            SwingUtilities.invokeLater(
                () -> {
                  running.remove(task);
                  changed.request();
                  task.ended.fire();
                });
          }
        });
    return task;
  }

  /** The oldest first. */
  List<Running> running() {
    return List.copyOf(running);
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  /** The command that cancels a task: the only one, or the one that the user picks. */
  record Cancel(BackgroundTasks tasks, Dialogs dialogs, Notifications notifications)
      implements Runnable {
    @Override
    public void run() {
      List<Running> running = tasks.running();
      if (running.isEmpty()) {
        notifications.status("No background task is running");
      } else if (running.size() == 1) {
        running.get(0).cancel();
      } else {
        dialogs.pick("Cancel a Task", running, Running::description).ifPresent(Running::cancel);
      }
    }
  }
}
