package dev.graft.testing.ui;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import dev.graft.testing.run.Event;
import dev.graft.testing.run.Results;
import dev.graft.testing.run.Selection;
import dev.graft.testing.run.TestNode;
import dev.graft.testing.run.TestRunner;
import dev.graft.testing.run.Traces;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The window's latest run of tests. For the event thread. */
final class Runs implements AutoCloseable {
  static final String MODES = "/Graft/Testing/Modes";
  private static final String BUILD = "Build";

  /** What was asked for. Without a mode, the tests simply run. */
  record Order(Selection selection, Optional<Codon> mode) {}

  /** The command. */
  record Stop(Runs runs) implements Runnable {
    @Override
    public void run() {
      runs.stop();
    }
  }

  private final Lookup services;
  private final Workbench workbench;
  private final Listeners listeners = new Listeners();
  private final Subscription following;
  private final Map<String, TestNode.State> outcomes = new HashMap<>();
  private List<TestNode> changed = new ArrayList<>();
  private Results results = new Results(node -> {});
  private @Nullable Traces traces;
  private @Nullable Order last;
  private Tasks.@Nullable Task task;
  private String status = "";

  Runs(Lookup services, Workbench workbench, OpenFolder folder) {
    this.services = services;
    this.workbench = workbench;
    following = folder.onChange(this::forget);
  }

  Results results() {
    return results;
  }

  Optional<Traces> traces() {
    return Optional.ofNullable(traces);
  }

  Optional<Order> last() {
    return Optional.ofNullable(last);
  }

  boolean isRunning() {
    return task != null;
  }

  /** What is going on, or why no test ran; empty when the counts say it all. */
  String status() {
    return status;
  }

  /** How a class, or with its name one of its methods, ended when it last ran. */
  Optional<TestNode.State> outcome(String className, String method) {
    return Optional.ofNullable(outcomes.get(className + "#" + method));
  }

  /** The nodes that the listeners are being told about. */
  List<TestNode> changed() {
    return changed;
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  /** Saves, builds and runs, in place of a run that is under way. */
  void start(Order order) {
    Optional<Path> folder = services.lookup(OpenFolder.class).path();
    Optional<RunMode> mode =
        order.mode().isEmpty()
            ? Optional.of(RunMode.PLAIN)
            : order
                .mode()
                .flatMap(codon -> codon.call(() -> codon.create(RunMode.class, Lookup.EMPTY)));
    if (folder.isEmpty()) {
      services.lookup(Notifications.class).status("Open the project's folder to run its tests");
    }
    if (folder.isEmpty() || mode.isEmpty() || !workbench.saveAll()) {
      return;
    }
    stop();
    last = order;
    Results own = new Results(node -> changed.add(node));
    results = own;
    status = "Building…";
    Runnable failed = services.lookup(Trust.class).attempt(folder.get(), () -> start(order));
    Feed feed = new Feed(own);
    TestRunner runner = services.lookup(TestRunner.class);
    task =
        services
            .lookup(Tasks.class)
            .run(
                "Testing",
                progress -> {
                  Report build =
                      runner.build(
                          runner.load(folder.get(), progress), order.selection(), progress);
                  progress.checkCancelled();
                  Solution solution = runner.load(folder.get(), progress);
                  feed.later(() -> built(solution, build));
                  if (build.outcome() == Report.Outcome.DONE) {
                    runner.run(solution, order.selection(), mode.get(), progress, feed);
                  }
                  return build.outcome() == Report.Outcome.DONE;
                },
                ran -> feed.ending = !ran ? "The build failed." : "");
    task.whenEnded(
        () ->
            feed.later(
                () -> {
                  ended(feed.ending);
                  if (!feed.ending.isEmpty()) {
                    failed.run();
                  }
                }));
    workbench.showPad("Tests", false);
    announce();
  }

  private void built(Solution solution, Report build) {
    traces = new Traces(solution);
    status = "";
    List<Diagnostic> found = new ArrayList<>(build.allDiagnostics());
    found.removeAll(solution.allProblems());
    services.lookup(Problems.class).set(BUILD, found);
    Output.Channel channel = services.lookup(Output.class).channel(BUILD);
    channel.clear();
    channel.print(build);
    if (build.outcome() != Report.Outcome.DONE) {
      channel.show();
    }
  }

  private void ended(String why) {
    task = null;
    results.end();
    status = why.isEmpty() && results.ended() == 0 ? "No tests were found." : why;
    Map<String, TestNode.State> now = new HashMap<>();
    results
        .all()
        .filter(TestNode::hasEnded)
        .forEach(
            node ->
                now.merge(
                    node.className() + "#" + node.method(),
                    node.state(),
                    BinaryOperator.maxBy(Comparator.naturalOrder())));
    outcomes.putAll(now);
    services
        .lookup(Notifications.class)
        .status("Tests: " + (status.isEmpty() ? results.summary() : status));
  }

  private void announce() {
    workbench.setState("tests.running", task != null);
    workbench.setState("tests.ran", last != null);
    workbench.setState("tests.failed", results.failed() > 0);
    listeners.fire();
    changed = new ArrayList<>();
  }

  private void stop() {
    if (task != null) {
      task.cancel();
    }
  }

  private void forget() {
    stop();
    task = null;
    last = null;
    status = "";
    outcomes.clear();
    results = new Results(node -> {});
    announce();
  }

  @Override
  public void close() {
    following.close();
    stop();
  }

  /** Brings a run's events to the event thread in batches, and holds back one that floods it. */
  private final class Feed implements Consumer<Event> {
    private final Results own;
    private final BlockingQueue<Event> queue = new ArrayBlockingQueue<>(2000);
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final Timer batch = new Timer(60, event -> later(() -> {}));
    String ending = "Stopped.";

    Feed(Results own) {
      this.own = own;
      batch.setRepeats(false);
    }

    @Override
    public void accept(Event event) {
      try {
        queue.put(event);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      if (!scheduled.getAndSet(true)) {
        batch.restart();
      }
    }

    /** Runs an action after the events so far, unless another run has taken this one's place. */
    void later(Runnable action) {
      EventQueue.invokeLater(
          () -> {
            scheduled.set(false);
            List<Event> events = new ArrayList<>();
            queue.drainTo(events);
            if (own.equals(results)) {
              events.forEach(own::accept);
              action.run();
              announce();
            }
          });
    }
  }
}
