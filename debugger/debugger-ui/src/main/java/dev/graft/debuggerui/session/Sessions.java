package dev.graft.debuggerui.session;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Session;
import dev.graft.debuggerui.breakpoints.Mark;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Workbench;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** The programs under the debugger, and the one that the user looks at. For the event thread. */
public final class Sessions implements AutoCloseable {
  private final Workbench workbench;
  private final Marks marks;
  private final Notifications notifications;
  private final Output output;

  private final Subscription following;
  private final List<Debuggee> all = new ArrayList<>();
  private final Listeners views = new Listeners();
  private final Listeners threads = new Listeners();
  private final Listeners bindings = new Listeners();
  private final AtomicBoolean logShown = new AtomicBoolean();
  private Optional<Debuggee> current = Optional.empty();

  Sessions(Workbench workbench, Marks marks, Notifications notifications, Output output) {
    this.workbench = workbench;
    this.marks = marks;
    this.notifications = notifications;
    this.output = output;

    following = marks.onChange(() -> all.forEach(debuggee -> debuggee.plant(planted())));
  }

  public List<Debuggee> all() {
    return List.copyOf(all);
  }

  public Optional<Debuggee> current() {
    return current;
  }

  public Optional<View> view() {
    return current.flatMap(Debuggee::view);
  }

  /** Hands over the frame in view with its program, if there is one. */
  public void withView(BiConsumer<Debuggee, View> action) {
    current.ifPresent(debuggee -> debuggee.view().ifPresent(view -> action.accept(debuggee, view)));
  }

  /** How a breakpoint stands in the program that the user looks at. */
  public Optional<Breakpoint.Binding> binding(Mark mark) {
    return current.map(debuggee -> debuggee.bindings().get(mark.planted()));
  }

  /** After another frame, or none, has come into view. */
  public Subscription onView(Runnable listener) {
    return views.add(listener);
  }

  public Subscription onThreads(Runnable listener) {
    return threads.add(listener);
  }

  public Subscription onBindings(Runnable listener) {
    return bindings.add(listener);
  }

  private List<Breakpoint> planted() {
    return marks.all().stream().map(Mark::planted).toList();
  }

  void begin(String name, Session session, Optional<Process> process, Launching how) {
    marks.replant();
    Debuggee debuggee = new Debuggee(name, session, process, how, this);
    all.add(debuggee);
    current = Optional.of(debuggee);
    logShown.set(false);
    debuggee.start(planted());
    changed();
    workbench.showPad(how.console(), false);
    threads.fire();
  }

  private void changed() {
    workbench.setState("debugging", !all.isEmpty());
    workbench.setState("debugger.stopped", current.filter(Debuggee::isStopped).isPresent());
    views.fire();
  }

  void stopped(Session.Stop stop) {
    if (!stop.problem().isEmpty()) {
      notifications.show(
          Severity.WARNING, "A breakpoint has stopped to tell you", sentence(stop.problem()));
    }
    notifications.status(sentence("stopped: " + stop.reason()));
    if (!workbench.window().isActive()) {
      workbench.window().toFront();
    }
  }

  void turnedTo(Debuggee debuggee, boolean reveal) {
    boolean other = !current.equals(Optional.of(debuggee));
    current = Optional.of(debuggee);
    if (reveal) {
      debuggee
          .view()
          .ifPresent(
              view ->
                  view.source()
                      .ifPresentOrElse(
                          workbench::open,
                          () ->
                              notifications.status(
                                  view.frame().place().type()
                                      + (view.frame().place().line() == 0
                                          ? " has no line numbers here"
                                          : " has no source here"))));
    }
    changed();
    threads.fire();
    if (other) {
      bindings.fire();
    }
  }

  /** Makes a program the one that commands go to. */
  public void choose(Debuggee debuggee) {
    if (!current.equals(Optional.of(debuggee))) {
      turnedTo(debuggee, true);
    }
  }

  void waiting(Debuggee debuggee, Session.Stop stop) {
    notifications.status(
        "Another thread of "
            + debuggee.name()
            + " has stopped: "
            + stop.reason()
            + ". Resume turns to it.");
    threads.fire();
  }

  void resumed() {
    changed();
    threads.fire();
  }

  void threadsChanged() {
    threads.fire();
  }

  void rebound() {
    bindings.fire();
  }

  void refused(String why) {
    notifications.show(Severity.WARNING, "The debugger cannot do that", sentence(why));
  }

  /** From any thread. */
  void log(String text) {
    Output.Channel channel = output.channel("Breakpoint Log");
    channel.print(text + "\n", Output.Style.NORMAL);
    if (!logShown.getAndSet(true)) {
      channel.show();
    }
  }

  void ended(Debuggee debuggee, boolean attached) {
    all.remove(debuggee);
    current =
        current
            .filter(all::contains)
            .or(() -> all.stream().max(Comparator.comparing(Debuggee::isStopped)));
    notifications.status(
        attached
            ? "The connection to " + debuggee.name() + " has ended"
            : debuggee.name() + " is no longer debugged");
    changed();
    threads.fire();
    bindings.fire();
    if (all.isEmpty() && !attached) {
      // What it printed last would go with the Debug workspace.
      workbench.showPad(debuggee.how.console(), false);
    }
  }

  public static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  @Override
  public void close() {
    following.close();
    all.forEach(Debuggee::stop);
    if (!all.isEmpty()) {
      SwingUtilities.invokeLater(
          () ->
              Stream.of("debugging", "debugger.stopped")
                  .forEach(state -> workbench.setState(state, false)));
    }
  }
}
