package dev.graft.debugger.jdi;

import com.sun.jdi.BooleanValue;
import com.sun.jdi.ClassNotLoadedException;
import com.sun.jdi.ClassType;
import com.sun.jdi.Field;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.InvalidTypeException;
import com.sun.jdi.InvocationException;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import dev.graft.core.api.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs methods in a stopped thread of the program, and gives up on those that take too long. */
public final class Calls implements AutoCloseable {
  /** Throwing into a call can spoil what it was doing, so even a hurried one gets this long. */
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(700);

  private static final long LOOK_MILLIS = 50;
  private static final long SECONDS_TO_UNWIND = 2;

  private final VirtualMachine vm;
  private final Consumer<ThreadReference> returnedLate;
  private final ExecutorService callers =
      Executors.newCachedThreadPool(work -> Jdi.daemon(work, "Debugger call"));
  private final Set<ThreadReference> busy = ConcurrentHashMap.newKeySet();
  private final AtomicInteger hurrying = new AtomicInteger();
  private final List<ObjectReference> pinned = new ArrayList<>();
  final Map<String, StringReference> literals = new HashMap<>();
  private @Nullable ObjectReference abort;

  /**
   * {@code returnedLate} hears of a thread that is suspended again after a call that was left
   * running.
   */
  public Calls(VirtualMachine vm, Consumer<ThreadReference> returnedLate) {
    this.vm = vm;
    this.returnedLate = returnedLate;
  }

  /** Whether the thread runs for the debugger, so that its events are not the program's. */
  public boolean isBusy(ThreadReference thread) {
    return busy.contains(thread);
  }

  public void checkIdle(ThreadReference thread) {
    if (isBusy(thread)) {
      throw Jdi.fault(
          "an earlier evaluation still waits in this thread; resume the program to let it end");
    }
  }

  public boolean isHurried() {
    return hurrying.get() > 0;
  }

  /** Cuts slow calls short until the result is closed, since the user wants to go on. */
  public Subscription hurry() {
    hurrying.incrementAndGet();
    return hurrying::decrementAndGet;
  }

  /** Keeps an object that only the debugger refers to. */
  <T extends ObjectReference> T pin(T object) {
    object.disableCollection();
    pinned.add(object);
    return object;
  }

  public int pins() {
    return pinned.size();
  }

  /** Lets go of all but the first {@code kept} pinned objects. */
  public void unpin(int kept) {
    while (pinned.size() > kept) {
      pinned.remove(pinned.size() - 1).enableCollection();
    }
  }

  /** {@code deadline} is by {@link System#nanoTime}. */
  @Nullable Value invoke(ThreadReference thread, long deadline, Jdi.Query<@Nullable Value> call)
      throws InvocationException, ClassNotLoadedException {
    checkIdle(thread);
    busy.add(thread);
    boolean leftRunning = false;
    int surplus = 0;
    try {
      // A call takes back one suspension, and would wait for ever on any other.
      for (int count = thread.suspendCount(); count > 1; count--) {
        thread.resume();
        surplus++;
      }
      ObjectReference error = abort(thread);
      CompletableFuture<Optional<Value>> result = start(call);
      if (await(result, deadline)) {
        Value value = result.get().orElse(null);
        return value instanceof ObjectReference object ? pin(object) : value;
      }
      leftRunning = !stop(thread, error, result);
      if (leftRunning) {
        callers.execute(
            () -> {
              result.handle((value, failure) -> true).join();
              busy.remove(thread);
              returnedLate.accept(thread);
            });
      }
      throw new TooSlow(
          leftRunning
              ? "it waits for a lock or for input, and was left to end when the program goes on"
              : "it took too long, and was given up");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InvocationException thrown) {
        throw thrown;
      } else if (e.getCause() instanceof ClassNotLoadedException missing) {
        throw missing;
      }
      throw explained(e.getCause() instanceof Exception cause ? cause : e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Jdi.fault("the evaluation was cancelled");
    } finally {
      if (!leftRunning) {
        for (int i = 0; i < surplus; i++) {
          thread.suspend();
        }
        busy.remove(thread);
      }
    }
  }

  private static RuntimeException explained(Exception e) {
    return e instanceof IncompatibleThreadStateException ? new CannotRun() : Jdi.explained(e);
  }

  private CompletableFuture<Optional<Value>> start(Jdi.Query<@Nullable Value> call) {
    CompletableFuture<Optional<Value>> result = new CompletableFuture<>();
    callers.execute(
        () -> {
          try {
            result.complete(Optional.ofNullable(call.get()));
          } catch (Exception e) {
            result.completeExceptionally(e);
          }
        });
    return result;
  }

  private boolean await(Future<?> result, long deadline)
      throws InterruptedException, ExecutionException {
    long start = System.nanoTime();
    while (true) {
      try {
        result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        return true;
      } catch (TimeoutException e) {
        long now = System.nanoTime();
        if (now - start > GRACE && (now - deadline > 0 || isHurried())) {
          return false;
        }
      }
    }
  }

  /** What is thrown into a call to end it. It must exist beforehand. */
  private ObjectReference abort(ThreadReference thread) {
    if (abort == null) {
      try {
        ClassType type = (ClassType) vm.classesByName("java.lang.Error").get(0);
        ObjectReference made =
            type.newInstance(
                thread,
                type.concreteMethodByName("<init>", "()V"),
                List.of(),
                ClassType.INVOKE_SINGLE_THREADED);
        made.disableCollection();
        abort = made;
      } catch (InvalidTypeException
          | ClassNotLoadedException
          | IncompatibleThreadStateException
          | InvocationException e) {
        throw explained(e);
      }
    }
    return abort;
  }

  private boolean stop(ThreadReference thread, ObjectReference error, CompletableFuture<?> result) {
    ClassType threads = (ClassType) Remote.above(thread.referenceType(), "java.lang.Thread");
    Field flag = threads.fieldByName("interrupted");
    boolean wasInterrupted = flag != null && ((BooleanValue) thread.getValue(flag)).value();
    try {
      thread.stop(error);
    } catch (InvalidTypeException | RuntimeException e) {
      // A virtual thread cannot be stopped, but it may be waiting.
      thread.interrupt();
    }
    boolean ended =
        result
            .handle((value, failure) -> true)
            .completeOnTimeout(false, SECONDS_TO_UNWIND, TimeUnit.SECONDS)
            .join();
    if (ended && !wasInterrupted) {
      clearInterrupt(thread, threads);
    }
    return ended;
  }

  /**
   * Stopping interrupts too, which the program must not notice. The debug agent keeps the interrupt
   * back until the end of its next event, so there has to be one just before the flag is cleared.
   */
  private void clearInterrupt(ThreadReference thread, ClassType threads) {
    Method clear = threads.concreteMethodByName("interrupted", "()Z");
    BreakpointRequest request = vm.eventRequestManager().createBreakpointRequest(clear.location());
    request.addThreadFilter(thread);
    request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
    request.enable();
    try {
      Jdi.run(
          () -> threads.invokeMethod(thread, clear, List.of(), ClassType.INVOKE_SINGLE_THREADED));
    } finally {
      vm.eventRequestManager().deleteEventRequest(request);
    }
  }

  @Override
  public void close() {
    callers.shutdown();
  }

  /** The JVM runs methods only in a thread that an event has stopped. */
  public static final class CannotRun extends RuntimeException {
    private static final long serialVersionUID = 1;

    CannotRun() {
      super("methods run only in a thread that stands at a breakpoint or after a step; step once");
    }
  }

  /** A call that was given up. */
  public static final class TooSlow extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooSlow(String message) {
      super(message);
    }
  }
}
