package dev.graft.debugger.session;

import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VoidValue;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.MethodExitEvent;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.MethodExitRequest;
import com.sun.jdi.request.StepRequest;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.jdi.Jdi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One step of one thread, from the user's key to the place worth stopping at. */
final class Stepping {
  private static final List<String> JDK =
      Jdi.JDK_PACKAGES.stream().map(prefix -> prefix + "*").toList();

  /** Hearing of every return slows a thread down badly, so a long step goes without its value. */
  private static final int TICKS_FOR_RETURNS = 5;

  private static final long TICK_MILLIS = 100;

  final ThreadReference thread;
  final boolean suspendAll;
  private final EventRequestManager manager;
  private final boolean skipJdk;
  private final List<EventRequest> requests = new ArrayList<>();
  private final int startDepth;
  private @Nullable MethodExitRequest returns;
  private volatile @Nullable MethodExitEvent lastReturn;

  Stepping(ThreadReference thread, Session.Step step, boolean suspendAll, boolean filterJdk) {
    this.thread = thread;
    this.suspendAll = suspendAll;
    manager = thread.virtualMachine().eventRequestManager();
    startDepth = Jdi.get(thread::frameCount);
    // Who stands in the JDK has chosen to.
    skipJdk =
        filterJdk
            && (startDepth == 0
                || !Jdi.isOfTheJdk(
                    Jdi.get(() -> thread.frame(0)).location().declaringType().name()));

    if (step != Session.Step.INTO && thread.virtualMachine().canGetMethodReturnValues()) {
      returns = manager.createMethodExitRequest();
      returns.addThreadFilter(thread);
      if (skipJdk) {
        JDK.forEach(returns::addClassExclusionFilter);
      }
      enable(returns, EventRequest.SUSPEND_NONE);
      ignoreReturnsAfter(TICKS_FOR_RETURNS);
    }
    request(
        switch (step) {
          case OVER -> StepRequest.STEP_OVER;
          case INTO -> StepRequest.STEP_INTO;
          case OUT -> StepRequest.STEP_OUT;
        });
  }

  private void request(int depth) {
    StepRequest request = manager.createStepRequest(thread, StepRequest.STEP_LINE, depth);
    if (skipJdk) {
      JDK.forEach(request::addClassExclusionFilter);
    }
    enable(request, EventRequest.SUSPEND_EVENT_THREAD);
  }

  private synchronized void enable(EventRequest request, int policy) {
    request.putProperty(Stepping.class, this);
    request.setSuspendPolicy(policy);
    request.enable();
    requests.add(request);
  }

  static Optional<Stepping> of(Event event) {
    return event.request() != null
            && event.request().getProperty(Stepping.class) instanceof Stepping step
        ? Optional.of(step)
        : Optional.empty();
  }

  synchronized void returned(MethodExitEvent event) {
    if (returns != null
        && (!isGlue(event.location()) || event.method().name().startsWith("access$"))) {
      lastReturn = event;
    }
  }

  private void ignoreReturnsAfter(int ticks) {
    CompletableFuture.delayedExecutor(TICK_MILLIS, TimeUnit.MILLISECONDS)
        .execute(() -> tick(ticks));
  }

  /** Time in which the thread waits for the debugger does not count. */
  private synchronized void tick(int left) {
    if (returns == null || !requests.contains(returns)) {
      return;
    }
    try {
      if (thread.isSuspended()) {
        ignoreReturnsAfter(left);
      } else if (left > 1) {
        ignoreReturnsAfter(left - 1);
      } else {
        requests.remove(returns);
        manager.deleteEventRequest(returns);
        returns = null;
        lastReturn = null;
      }
    } catch (VMDisconnectedException | ObjectCollectedException e) {
      // The program or the thread has ended during the step.
    }
  }

  /** The last method to return during the step, if it gave a value. */
  Optional<MethodExitEvent> lastReturn() {
    return Optional.ofNullable(lastReturn)
        .filter(event -> !(event.returnValue() instanceof VoidValue));
  }

  /** Whether the step has arrived. If not, it goes on once the thread is resumed. */
  synchronized boolean arrivesAt(Location place) {
    if (!isGlue(place)) {
      return true;
    }
    List<EventRequest> steps = requests.stream().filter(StepRequest.class::isInstance).toList();
    requests.removeAll(steps);
    manager.deleteEventRequests(steps);
    request(
        Jdi.get(thread::frameCount) > startDepth ? StepRequest.STEP_INTO : StepRequest.STEP_OUT);
    return false;
  }

  /** Code that nobody wrote. */
  private static boolean isGlue(Location place) {
    Method method = place.method();
    return method.isBridge()
        || (method.isSynthetic() && !method.name().startsWith("lambda$"))
        || place.declaringType().name().contains("$$Lambda");
  }

  synchronized void end() {
    manager.deleteEventRequests(requests);
    requests.clear();
  }
}
