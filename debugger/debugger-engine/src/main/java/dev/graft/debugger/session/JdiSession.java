package dev.graft.debugger.session;

import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.event.StepEvent;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.ThreadState;
import dev.graft.debugger.breakpoints.Breakpoints;
import dev.graft.debugger.breakpoints.Planted;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.eval.Evaluator;
import dev.graft.debugger.jdi.Calls;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.values.Inspector;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which threads are stopped, and which of them the user looks at. One thing happens at a time. */
final class JdiSession implements Session, EventPump.Handler {
  private record Halt(Stop stop, boolean suspendAll) {}

  final Code code;
  final Evaluator evaluator;
  final Inspector inspector;
  final HotSwap swap;
  private final VirtualMachine vm;
  private final BooleanSupplier skipJdk;
  private final Consumer<JdiSession> closed;
  private final Calls calls;
  private final Suspension suspension;
  private final Threads threads;
  private final Breakpoints breakpoints;
  private final Hits hits;
  private final Deque<Halt> unseen = new ArrayDeque<>();
  private final Map<ThreadReference, Map<String, Optional<Value>>> noted = new HashMap<>();
  private volatile Listener listener = new Silent();
  private @Nullable Halt current;
  private @Nullable Stepping stepping;
  private boolean untouched;
  private boolean windingDown;
  private long moment;

  /** With {@code launched}, the JVM waits before its main class. */
  JdiSession(
      VirtualMachine vm,
      Code code,
      AddinTree tree,
      BooleanSupplier skipJdk,
      boolean launched,
      Consumer<JdiSession> closed) {
    this.vm = vm;
    this.code = code;
    this.skipJdk = skipJdk;
    this.closed = closed;
    untouched = launched;
    suspension = new Suspension(vm);
    calls = new Calls(vm, thread -> quietly(() -> suspension.restore(thread)));
    threads = new Threads(vm, suspension);
    breakpoints = new Breakpoints(vm, code);
    evaluator = new Evaluator(vm, code);
    inspector = new Inspector(calls, evaluator, tree);
    swap = new HotSwap(vm, code);
    hits = new Hits(inspector, code, text -> listener.logged(text));
  }

  private static final class Silent implements Listener {
    @Override
    public void stopped(Stop stop) {}

    @Override
    public void ended() {}
  }

  synchronized <T> T locked(Jdi.Query<T> work) {
    return Jdi.get(work);
  }

  /** For the user's commands, which no slow evaluation may hold up. */
  private void command(Jdi.Order order) {
    Subscription hurry = calls.hurry();
    try (hurry) {
      locked(
          () -> {
            order.run();
            return order;
          });
    }
  }

  /** For what nobody waits for, where the JVM's end is no failure. */
  private synchronized void quietly(Runnable work) {
    try {
      work.run();
    } catch (VMDisconnectedException e) {
      // The pump tells of it.
    } catch (DiagnosticException e) {
      if (!(e.getCause() instanceof VMDisconnectedException)) {
        listener.logged(e.diagnostic().message());
      }
    }
  }

  /** Changes whenever frames and variables become invalid. */
  long moment() {
    return moment;
  }

  /** What a thread has just thrown or returned. */
  Map<String, Optional<Value>> noted(ThreadReference thread) {
    return noted.getOrDefault(thread, Map.of());
  }

  @Override
  public synchronized void start(Listener heard) {
    listener = heard;
    untouched = false;
    new EventPump(vm, calls, this).start();
  }

  @Override
  public void setBreakpoints(Collection<Breakpoint> wanted) {
    command(() -> breakpoints.set(wanted, untouched));
    listener.rebound();
  }

  @Override
  public Map<Breakpoint, Breakpoint.Binding> bindings() {
    return breakpoints.bindings();
  }

  @Override
  public void prepared(List<ClassPrepareEvent> events) {
    events.forEach(event -> swap.prepared(event).ifPresent(listener::logged));
    if (events.stream().filter(breakpoints::prepared).count() > 0) {
      listener.rebound();
    }
  }

  @Override
  public void reached(ThreadReference thread, List<LocatableEvent> events) {
    quietly(
        () -> {
          int pins = calls.pins();
          Optional<Halt> halt = Optional.empty();
          try {
            halt = windingDown ? halt : judge(thread, events);
          } finally {
            if (halt.isEmpty()) {
              calls.unpin(pins);
              thread.resume();
            }
          }
          halt.ifPresent(found -> halt(thread, found, events));
        });
  }

  private Optional<Halt> judge(ThreadReference thread, List<LocatableEvent> events) {
    Optional<Halt> halt = Optional.empty();
    for (LocatableEvent event : events) {
      Stepping step = stepping;
      if (event instanceof StepEvent) {
        if (step != null
            && Stepping.of(event).equals(Optional.of(step))
            && halt.isEmpty()
            && step.arrivesAt(event.location())) {
          halt =
              Optional.of(
                  new Halt(new Stop(thread.uniqueID(), "after a step", ""), step.suspendAll));
        }
      } else {
        Optional<Halt> hit =
            Planted.of(event.request())
                .flatMap(
                    planted ->
                        hits.judge(event, planted)
                            .map(stop -> new Halt(stop, planted.breakpoint().suspendAll())));
        halt = hit.isPresent() ? hit : halt;
      }
    }
    return halt;
  }

  private void halt(ThreadReference thread, Halt halt, List<LocatableEvent> events) {
    suspension.keep(thread);
    threads.note(thread);
    Map<String, Optional<Value>> values = new LinkedHashMap<>();
    noted.put(thread, values);
    events.stream()
        .filter(ExceptionEvent.class::isInstance)
        .forEach(
            event -> values.put("(exception)", Optional.of(((ExceptionEvent) event).exception())));
    boolean stepped = stepping != null && stepping.thread.equals(thread);
    if (stepping != null && stepped) {
      stepping
          .lastReturn()
          .ifPresent(
              exit ->
                  values.put(
                      exit.method().name() + "() returned",
                      Optional.ofNullable(exit.returnValue())));
      endStep();
    }
    if (stepped || (current == null && stepping == null)) {
      present(halt);
    } else {
      unseen.add(halt);
      listener.waiting(halt.stop());
    }
  }

  private void present(Halt halt) {
    breakpoints.clearTemporary();
    current = halt;
    if (halt.suspendAll()) {
      suspension.freeze();
    } else {
      suspension.thaw();
    }
    listener.stopped(halt.stop());
  }

  @Override
  public void died(ThreadReference thread) {
    quietly(
        () -> {
          threads.forgetDeathOf(thread);
          if (stepping != null && stepping.thread.equals(thread)) {
            endStep();
            Optional.ofNullable(unseen.poll()).ifPresent(this::present);
          }
        });
  }

  private void endStep() {
    if (stepping != null) {
      stepping.end();
      stepping = null;
    }
  }

  /** Before anything runs on. */
  private void leave() {
    moment++;
    current = null;
    calls.unpin(0);
    listener.resumed();
  }

  @Override
  public void resume() {
    command(
        () -> {
          Halt left = current;
          endStep();
          leave();
          if (unseen.isEmpty()) {
            noted.clear();
            suspension.releaseAll(false);
          } else {
            if (left != null) {
              suspension.release(threads.get(left.stop().thread()));
            }
            present(unseen.remove());
          }
        });
  }

  @Override
  public void resumeAll() {
    command(
        () -> {
          endStep();
          leave();
          unseen.clear();
          noted.clear();
          suspension.releaseAll(true);
        });
  }

  @Override
  public void pause() {
    command(
        () -> {
          suspension.freeze();
          ThreadReference shown = stepping != null ? stepping.thread : threads.likeliest(code);
          endStep();
          present(
              new Halt(
                  current != null ? current.stop() : new Stop(shown.uniqueID(), "paused", ""),
                  true));
        });
  }

  @Override
  public void setSuspended(long id, boolean suspended) {
    command(
        () -> {
          ThreadReference thread = threads.get(id);
          Halt shown = current;
          if (suspended) {
            if (stepping != null && stepping.thread.equals(thread)) {
              endStep();
            }
            suspension.park(thread);
            if (shown == null && stepping == null) {
              present(new Halt(new Stop(id, "suspended", ""), suspension.isFrozen()));
            }
            return;
          }
          leave();
          forget(thread);
          suspension.letGo(thread);
          // The others stay as they are, so this is no occasion to freeze or thaw.
          current = shown != null && shown.stop().thread() != id ? shown : unseen.poll();
          if (current != null) {
            listener.stopped(current.stop());
          }
        });
  }

  private void forget(ThreadReference thread) {
    noted.remove(thread);
    unseen.removeIf(halt -> halt.stop().thread() == thread.uniqueID());
  }

  @Override
  public void step(long id, Step step) {
    command(
        () -> {
          ThreadReference thread = threads.suspended(id);
          calls.checkIdle(thread);
          endStep();
          threads.reportDeathOf(thread);
          stepping = new Stepping(thread, step, suspension.isFrozen(), skipJdk.getAsBoolean());
          leave();
          forget(thread);
          suspension.release(thread);
          // The others run too, since the step may need one of their locks.
          suspension.thaw();
        });
  }

  @Override
  public void runTo(Path file, int line) {
    command(
        () -> {
          unseen.clear();
          breakpoints.setTemporary(new Breakpoint.Line(file, line));
          resume();
        });
  }

  /** After frames were popped. */
  void dropped(ThreadReference thread) {
    leave();
    forget(thread);
    present(
        new Halt(new Stop(thread.uniqueID(), "after dropping a frame", ""), suspension.isFrozen()));
  }

  @Override
  public List<ThreadState> threads() {
    return locked(
        () ->
            threads.list(
                Stream.concat(Stream.ofNullable(current), unseen.stream())
                    .map(Halt::stop)
                    .toList()));
  }

  @Override
  public int depth(long thread) {
    return locked(() -> threads.suspended(thread).frameCount());
  }

  @Override
  public List<Frame> frames(long id, int from, int count) {
    return locked(
        () -> {
          ThreadReference thread = threads.suspended(id);
          List<Frame> frames = new ArrayList<>();
          int length = Math.min(count, thread.frameCount() - from);
          for (StackFrame frame :
              length > 0 ? thread.frames(from, length) : List.<StackFrame>of()) {
            frames.add(new JdiFrame(this, thread, from + frames.size(), frame.location()));
          }
          return frames;
        });
  }

  @Override
  public Swap hotSwap() {
    return locked(
        () -> {
          // Redefining clears breakpoints, and no thread may pass one before it is back.
          boolean frozen = suspension.isFrozen();
          if (!frozen) {
            suspension.freeze();
          }
          try {
            Swap done = swap.run();
            if (done.refusal().isEmpty()) {
              evaluator.close();
              breakpoints.replant();
              listener.rebound();
            }
            if (current != null && !done.classes().isEmpty()) {
              moment++;
              listener.stopped(current.stop());
            }
            return done;
          } finally {
            if (!frozen) {
              suspension.thaw();
            }
          }
        });
  }

  @Override
  public void windDown() {
    Subscription hurry = calls.hurry();
    try (hurry) {
      quietly(
          () -> {
            windingDown = true;
            endStep();
            breakpoints.set(List.of(), false);
            leave();
            suspension.thaw();
          });
    }
  }

  @Override
  public void detach() {
    Subscription hurry = calls.hurry();
    try (hurry) {
      quietly(vm::dispose);
    }
  }

  @Override
  public void ended() {
    synchronized (this) {
      moment++;
      calls.close();
      evaluator.close();
    }
    closed.accept(this);
    listener.ended();
  }
}
