package dev.graft.debuggerui.session;

import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Session;
import dev.graft.solution.api.Processes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** One program under the debugger. For the event thread, but for what the session calls. */
public final class Debuggee implements Session.Listener {
  private final String name;
  private final Session session;
  private final Optional<Process> process;
  private final Sessions all;
  final Launching how;
  private final Worker questions = new Worker("Debugger questions");
  // Apart from the questions, so that an order can cut a slow one short.
  private final Worker orders = new Worker("Debugger orders");
  private Optional<Session.Stop> stop = Optional.empty();
  private Optional<View> view = Optional.empty();
  private List<Breakpoint> planted = List.of();
  private boolean stopping;
  private int stops;

  Debuggee(String name, Session session, Optional<Process> process, Launching how, Sessions all) {
    this.name = name;
    this.session = session;
    this.process = process;
    this.how = how;
    this.all = all;
  }

  public String name() {
    return name;
  }

  public boolean isStopped() {
    return stop.isPresent();
  }

  public Optional<Session.Stop> lastStop() {
    return stop;
  }

  /** Grows whenever frames may have changed. */
  public int stops() {
    return stops;
  }

  public Optional<View> view() {
    return view;
  }

  public Map<Breakpoint, Breakpoint.Binding> bindings() {
    return session.bindings();
  }

  void start(List<Breakpoint> breakpoints) {
    planted = breakpoints;
    order(
        own -> {
          try {
            own.setBreakpoints(breakpoints);
          } finally {
            own.start(this);
          }
        });
  }

  void plant(List<Breakpoint> breakpoints) {
    if (!breakpoints.equals(planted)) {
      planted = breakpoints;
      order(own -> own.setBreakpoints(breakpoints));
    }
  }

  /** The answer is dropped if the program goes on first. */
  public <T> void ask(Function<Session, T> question, Consumer<T> done, Consumer<String> failed) {
    questions.ask(true, () -> question.apply(session), done, failed);
  }

  /** The same, after all that the user waits for. */
  public <T> void askLater(Supplier<T> question, Consumer<T> done, Consumer<String> failed) {
    questions.ask(false, question, done, failed);
  }

  public void order(Consumer<Session> order) {
    order(
        own -> {
          order.accept(own);
          return own;
        },
        done -> all.threadsChanged());
  }

  <T> void order(Function<Session, T> order, Consumer<T> done) {
    orders.ask(true, () -> order.apply(session), done, all::refused);
  }

  /** An order after which values must be read again. */
  public void change(Consumer<Session> order) {
    order(
        own -> {
          order.accept(own);
          return own;
        },
        done -> reread());
  }

  public void reread() {
    view.ifPresent(shown -> look(shown.thread(), shown.index(), false));
  }

  public void step(Session.Step step) {
    view.map(View::thread)
        .or(() -> stop.map(Session.Stop::thread))
        .ifPresent(thread -> order(own -> own.step(thread, step)));
  }

  /** Turns to a frame; with {@code reveal}, also to its source. */
  public void look(long thread, int index, boolean reveal) {
    ask(
        own ->
            own.frames(thread, index, 1).stream()
                .findFirst()
                .map(
                    frame ->
                        new View(
                            thread,
                            index,
                            frame.place().type()
                                + " "
                                + frame.place().method()
                                + " "
                                + (own.depth(thread) - index),
                            frame,
                            frame.variables(),
                            frame.locate())),
        found -> {
          view = found;
          all.turnedTo(this, reveal);
        },
        all::refused);
  }

  /**
   * A launched program is told to end, and the second time killed. One that was attached to is
   * left.
   */
  public void stop() {
    boolean kill = stopping;
    stopping = true;
    process.ifPresentOrElse(
        own -> {
          if (kill) {
            Processes.kill(own);
          } else {
            order(
                running -> {
                  running.windDown();
                  own.toHandle().destroy();
                });
          }
        },
        () -> order(Session::detach));
  }

  @Override
  public void stopped(Session.Stop now) {
    SwingUtilities.invokeLater(
        () -> {
          questions.forget();
          stop = Optional.of(now);
          stops++;
          view = Optional.empty();
          all.stopped(now);
          look(now.thread(), 0, true);
        });
  }

  @Override
  public void waiting(Session.Stop other) {
    SwingUtilities.invokeLater(() -> all.waiting(this, other));
  }

  @Override
  public void resumed() {
    questions.forget();
    SwingUtilities.invokeLater(
        () -> {
          stop = Optional.empty();
          view = Optional.empty();
          all.resumed();
        });
  }

  @Override
  public void logged(String text) {
    all.log(text);
  }

  @Override
  public void rebound() {
    SwingUtilities.invokeLater(all::rebound);
  }

  @Override
  public void ended() {
    questions.forget();
    questions.close();
    orders.close();
    SwingUtilities.invokeLater(() -> all.ended(this, process.isEmpty()));
  }
}
