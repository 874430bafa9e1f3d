package dev.graft.workbench.api;

import dev.graft.core.api.Progress;
import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A series of questions of which only the latest matters. One runs at a time, a new one cancels it,
 * and those that were overtaken while they waited never start. For the event thread.
 */
public final class Lane {

  private final Consumer<Throwable> failed;
  private @Nullable Job<?> running;
  private @Nullable Job<?> waiting;
  private Runnable afterFailure = () -> {};

  /** {@code failed} gets what a question throws, on that question's thread. */
  public Lane(Consumer<Throwable> failed) {
    this.failed = failed;
  }

  /** Runs {@code action} in place of the answer to a question that has failed. */
  public Lane onFailure(Runnable action) {
    afterFailure = action;
    return this;
  }

  /** {@code answer} is called on the event thread, unless the question is cancelled first. */
  public <R> void ask(Function<Progress, R> question, Consumer<R> answer) {
    cancel();
    waiting = new Job<>(question, answer);
    startNext();
  }

  public void cancel() {
    waiting = null;
    if (running != null) {
      running.cancelled = true;
    }
  }

  /** Whether an answer is still to come. */
  public boolean isBusy() {
    return waiting != null || (running != null && !running.cancelled);
  }

  private void startNext() {
    if (running == null && waiting != null) {
      running = waiting;
      waiting = null;
      Thread thread = new Thread(running, "Question");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private final class Job<R> implements Runnable, Progress {
    private final Function<Progress, R> question;
    private final Consumer<R> answer;
    private volatile boolean cancelled;

    Job(Function<Progress, R> question, Consumer<R> answer) {
      this.question = question;
      this.answer = answer;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void run() {
      Runnable outcome = () -> afterFailure.run();
      try {
        R result = question.apply(this);
        outcome = () -> answer.accept(result);
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        if (!cancelled && !(e instanceof CancellationException)) {
          failed.accept(e);
        }
      } finally {
        end(outcome);
      }
    }

    private void end(Runnable outcome) {
      EventQueue.invokeLater(
          () -> {
            running = null;
            startNext();
            if (!cancelled) {
              outcome.run();
            }
          });
    }
  }
}
