package dev.graft.debugger.session;

import com.sun.jdi.BooleanValue;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.event.ModificationWatchpointEvent;
import com.sun.jdi.event.WatchpointEvent;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.breakpoints.Planted;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.eval.Scope;
import dev.graft.debugger.jdi.Calls;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import dev.graft.debugger.values.Inspector;
import dev.graft.debugger.values.Texts;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what a breakpoint's event comes to: nothing, a line in the log, or a stop. */
record Hits(Inspector inspector, Code code, Consumer<String> log) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{((?:[^{}]++|\\{[^{}]*+})++)}");

  Optional<Session.Stop> judge(LocatableEvent event, Planted planted) {
    Breakpoint breakpoint = planted.breakpoint();
    ThreadReference thread = event.thread();
    if (event instanceof ExceptionEvent thrown
        && breakpoint.trigger() instanceof Breakpoint.Thrown wanted
        && wanted.skipLibraries()
        && thrown.catchLocation() != null
        && !code.isOwn(thrown.location().declaringType())
        && !code.isOwn(thrown.catchLocation().declaringType())) {
      return Optional.empty();
    }
    try {
      if (!breakpoint.condition().isBlank()
          && !((BooleanValue)
                  Objects.requireNonNull(
                      inspector.evaluate(breakpoint.condition(), "Z", Scope.of(thread, 0), thread)))
              .value()) {
        return Optional.empty();
      }
    } catch (DiagnosticException | Calls.TooSlow | Calls.CannotRun e) {
      return Optional.of(
          new Session.Stop(
              thread.uniqueID(),
              reason(event),
              "the condition '" + breakpoint.condition() + "' failed: " + Jdi.words(e)));
    }
    if (!planted.count()) {
      return Optional.empty();
    } else if (!breakpoint.log().isEmpty()) {
      log.accept(
          PLACEHOLDER
              .matcher(breakpoint.log())
              .replaceAll(found -> Matcher.quoteReplacement(fill(found.group(1), thread))));
      return Optional.empty();
    }
    return Optional.of(new Session.Stop(thread.uniqueID(), reason(event), ""));
  }

  private String fill(String expression, ThreadReference thread) {
    try {
      return inspector.describe(
          inspector.evaluate(expression, "", Scope.of(thread, 0), thread), thread, true);
    } catch (DiagnosticException | Calls.TooSlow | Calls.CannotRun e) {
      return "{" + Jdi.words(e) + "}";
    }
  }

  private static String reason(LocatableEvent event) {
    if (event instanceof ExceptionEvent thrown) {
      return (thrown.catchLocation() == null ? "uncaught " : "thrown ")
          + Remote.thrown(thrown.exception());
    } else if (event instanceof ModificationWatchpointEvent change) {
      return change.field().name()
          + " changes from "
          + Texts.of(change.valueCurrent())
          + " to "
          + Texts.of(change.valueToBe());
    }
    return event instanceof WatchpointEvent read
        ? read.field().name() + " is read"
        : "at a breakpoint";
  }
}
