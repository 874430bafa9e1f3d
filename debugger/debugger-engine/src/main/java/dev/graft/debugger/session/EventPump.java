package dev.graft.debugger.session;

import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.event.MethodExitEvent;
import com.sun.jdi.event.ThreadDeathEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import dev.graft.debugger.jdi.Calls;
import dev.graft.debugger.jdi.Jdi;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Takes a JVM's events off its queue. Those that an evaluation may be waiting on are dealt with at
 * once. The rest go to a second thread, where conditions can be evaluated while this one goes on.
 */
final class EventPump {
  /** What a session does with events. */
  interface Handler {
    /** On the pump's own thread, so it must not wait for the session. */
    void prepared(List<ClassPrepareEvent> events);

    /** {@code thread} is suspended by them. */
    void reached(ThreadReference thread, List<LocatableEvent> events);

    /** Only of a thread that has been stepped. */
    void died(ThreadReference thread);

    void ended();
  }

  private final VirtualMachine vm;
  private final Calls calls;
  private final Handler handler;
  private final ExecutorService later =
      Executors.newSingleThreadExecutor(work -> Jdi.daemon(work, "Debugger stops"));

  EventPump(VirtualMachine vm, Calls calls, Handler handler) {
    this.vm = vm;
    this.calls = calls;
    this.handler = handler;
  }

  void start() {
    Jdi.daemon(this::pump, "Debugger events").start();
  }

  private void pump() {
    try {
      while (true) {
        dispatch(vm.eventQueue().remove());
      }
    } catch (VMDisconnectedException e) {
      // The usual end.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      later.execute(handler::ended);
      later.shutdown();
    }
  }

  private void dispatch(EventSet events) {
    List<ClassPrepareEvent> prepared = new ArrayList<>();
    List<LocatableEvent> reached = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof VMDisconnectEvent) {
        throw new VMDisconnectedException();
      } else if (event instanceof ClassPrepareEvent type) {
        prepared.add(type);
      } else if (event instanceof ThreadDeathEvent death) {
        later.execute(() -> handler.died(death.thread()));
      } else if (event instanceof LocatableEvent place && !calls.isBusy(place.thread())) {
        if (event instanceof MethodExitEvent exit) {
          Stepping.of(event).ifPresent(step -> step.returned(exit));
        } else {
          reached.add(place);
        }
      }
    }
    if (!reached.isEmpty()) {
      later.execute(() -> handler.reached(reached.get(0).thread(), reached));
      return;
    }
    try {
      if (!prepared.isEmpty()) {
        handler.prepared(prepared);
      }
    } finally {
      events.resume();
    }
  }
}
