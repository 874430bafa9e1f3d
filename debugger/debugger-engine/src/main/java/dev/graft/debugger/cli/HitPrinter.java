package dev.graft.debugger.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.Variable;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints expressions at each stop, and goes on. */
final class HitPrinter implements Session.Listener {
  private final Session session;
  private final List<String> expressions;
  private final Invocation invocation;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean failed;

  HitPrinter(Session session, List<String> expressions, Invocation invocation) {
    this.session = session;
    this.expressions = expressions;
    this.invocation = invocation;
  }

  /** Returns when the program has ended: false if a breakpoint or an expression has failed. */
  boolean follow(List<Breakpoint> breakpoints) throws InterruptedException {
    session.setBreakpoints(breakpoints);
    session.start(this);
    ended.await();
    session
        .bindings()
        .forEach(
            (breakpoint, binding) -> {
              Breakpoint.Line line = (Breakpoint.Line) breakpoint.trigger();
              Location place = new Location(line.file(), line.line(), 1);
              if (!binding.problem().isEmpty()) {
                fail(place, binding.problem());
              } else if (!binding.bound()) {
                invocation
                    .err()
                    .println(Diagnostic.warning(place, "the program loaded no code of this line"));
              } else if (binding.line() != line.line()) {
                invocation
                    .err()
                    .println(
                        Diagnostic.warning(
                            place,
                            "this line has no code, so line " + binding.line() + " stood for it"));
              }
            });
    return !failed;
  }

  @Override
  public void stopped(Session.Stop stop) {
    Frame frame = session.frames(stop.thread(), 0, 1).get(0);
    Location place =
        frame
            .place()
            .source()
            .map(file -> new Location(file, frame.place().line(), 1))
            .orElse(null);
    if (!stop.problem().isEmpty()) {
      fail(place, stop.problem());
    }
    if (expressions.isEmpty()) {
      frame.variables().stream()
          .filter(variable -> !variable.text().isEmpty())
          .forEach(variable -> print(place, variable.name(), () -> variable));
    }
    expressions.forEach(expression -> print(place, expression, () -> frame.evaluate(expression)));
    invocation.out().flush();
    session.resume();
  }

  private void print(@Nullable Location place, String name, Supplier<Variable> value) {
    try {
      invocation.out().println(name + " = " + value.get().describe());
    } catch (DiagnosticException e) {
      fail(place, name + ": " + e.diagnostic().message());
    }
  }

  private void fail(@Nullable Location place, String message) {
    failed = true;
    invocation.err().println(Diagnostic.error(place, message));
  }

  @Override
  public void logged(String text) {
    invocation.err().println(text);
  }

  @Override
  public void ended() {
    ended.countDown();
  }
}
