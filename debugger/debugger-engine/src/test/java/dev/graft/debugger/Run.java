package dev.graft.debugger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A session as a test drives it: by waiting for what it reports. */
final class Run implements Session.Listener {
  private static final int PATIENCE_SECONDS = 60;

  final Session session;
  final Process process;
  final List<String> log = new CopyOnWriteArrayList<>();
  final BlockingQueue<Session.Stop> waiting = new LinkedBlockingQueue<>();
  private final BlockingQueue<Optional<Session.Stop>> stops = new LinkedBlockingQueue<>();
  Session.Stop stop;

  Run(Session session, Process process, Breakpoint... breakpoints) {
    this.session = session;
    this.process = process;
    session.setBreakpoints(List.of(breakpoints));
    session.start(this);
  }

  @Override
  public void stopped(Session.Stop next) {
    stops.add(Optional.of(next));
  }

  @Override
  public void waiting(Session.Stop next) {
    waiting.add(next);
  }

  @Override
  public void logged(String text) {
    log.add(text);
  }

  @Override
  public void ended() {
    stops.add(Optional.empty());
  }

  static <T> T take(BlockingQueue<T> queue) {
    try {
      return Objects.requireNonNull(
          queue.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "the debugger reports nothing");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits for the next stop, and gives its innermost frame. */
  Frame next() {
    stop =
        take(stops)
            .orElseThrow(() -> new AssertionError("the program has ended: " + output() + log));
    return frame(0);
  }

  Frame frame(int index) {
    return session.frames(stop.thread(), index, 1).get(0);
  }

  Frame resume() {
    session.resume();
    return next();
  }

  Frame step(Session.Step step) {
    session.step(stop.thread(), step);
    return next();
  }

  /** Notes something of every stop until the program ends. */
  List<String> eachStop(Function<Frame, String> note) {
    List<String> notes = new ArrayList<>();
    for (Optional<Session.Stop> next = take(stops); next.isPresent(); next = take(stops)) {
      stop = next.get();
      notes.add(note.apply(frame(0)));
      session.resume();
    }
    return notes;
  }

  /** Resumes, expects no further stop, and gives what the program has printed. */
  String finish() {
    session.resume();
    assertThat(take(stops)).isEmpty();
    return output();
  }

  String output() {
    return process.inputReader(UTF_8).lines().collect(Collectors.joining("\n"));
  }

  String value(String expression) {
    try {
      return frame(0).evaluate(expression).describe();
    } catch (DiagnosticException e) {
      return "! " + e.diagnostic().message();
    }
  }
}
