package dev.graft.debugger.session;

import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Variable;
import dev.graft.debugger.code.Libraries;
import dev.graft.debugger.eval.Scope;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.values.Contents;
import dev.graft.debugger.values.Group;
import dev.graft.debugger.values.Inspector;
import dev.graft.debugger.values.Row;
import dev.graft.debugger.values.Viewpoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A frame, known by its thread and its index: JDI's own go stale with every evaluation. */
final class JdiFrame implements Frame, Viewpoint {
  private final JdiSession session;
  private final ThreadReference thread;
  private final int index;
  private final long moment;
  private final ReferenceType type;
  private final Place place;

  JdiFrame(JdiSession session, ThreadReference thread, int index, Location location) {
    this.session = session;
    this.thread = thread;
    this.index = index;
    moment = session.moment();
    type = location.declaringType();
    Method method = location.method();
    boolean outdated = session.swap.isOutdated(method);
    boolean hasLines = location.lineNumber() > 0;
    place =
        new Place(
            type.name(),
            method.name(),
            hasLines ? location.lineNumber() : 0,
            hasLines ? method.location().lineNumber() : 0,
            session.code.source(type),
            session.code.origin(type),
            outdated);
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public Optional<dev.graft.core.api.Location> locate() {
    Libraries libraries = session.code.libraries();
    Optional<Path> own = place.source().filter(file -> !libraries.holds(file));
    try {
      return own.isPresent()
          ? own.filter(file -> place.line() > 0)
              .map(file -> new dev.graft.core.api.Location(file, place.line(), 1))
          : place.type().contains("/")
              ? Optional.empty()
              : libraries.locate(place.type(), place.origin(), place.line());
    } catch (DiagnosticException e) {
      return Optional.empty(); // The frame is of use without its source, too.
    }
  }

  @Override
  public List<Variable> variables() {
    return guarded(
        () -> {
          List<Variable> rows = new ArrayList<>();
          if (index == 0) {
            session
                .noted(thread)
                .forEach(
                    (name, value) ->
                        rows.add(new Row(name, value.orElse(null), Optional.empty(), this)));
          }
          ObjectReference self = thread.frame(index).thisObject();
          if (self != null) {
            rows.add(new Row("this", self, Optional.empty(), this));
          }
          Map<String, Value> values = Scope.localValues(thread, index);
          Scope.locals(thread, index)
              .forEach(
                  (name, slot) ->
                      rows.add(
                          new Row(
                              name,
                              values.containsKey(name) ? values.get(name) : slot.reader().get(),
                              Optional.of(slot),
                              this)));
          if (type.fields().stream().anyMatch(field -> field.isStatic() && !field.isSynthetic())) {
            rows.add(
                new Group("(static fields)", () -> new Contents(this).fields(null, type), this));
          }
          return rows;
        });
  }

  @Override
  public Variable evaluate(String expression) {
    return guarded(
        () -> {
          Scope scope = scope();
          return new Row(
              expression,
              inspector().evaluate(expression, "", scope, thread),
              Optional.ofNullable(scope.slots().get(expression.strip())),
              this);
        });
  }

  @Override
  public List<String> complete(String text) {
    return guarded(() -> session.evaluator.complete(text, scope()));
  }

  @Override
  public void drop() {
    guarded(
        () -> {
          if (index + 1 >= thread.frameCount()) {
            throw Jdi.fault("a thread's first frame cannot be dropped");
          } else if (thread.frames(0, index + 2).stream()
              .anyMatch(frame -> frame.location().method().isNative())) {
            throw Jdi.fault(
                "a native method is in the way, as when a frame was called by reflection");
          }
          thread.popFrames(thread.frame(index));
          session.dropped(thread);
          return this;
        });
  }

  @Override
  public ThreadReference thread() {
    return thread;
  }

  @Override
  public Scope scope() {
    return Scope.of(thread, index);
  }

  @Override
  public Inspector inspector() {
    return session.inspector;
  }

  @Override
  public <T> T guarded(Jdi.Query<T> work) {
    return session.locked(
        () -> {
          if (moment != session.moment()) {
            throw Jdi.fault("the program has gone on");
          }
          return work.get();
        });
  }
}
