package dev.graft.debugger.breakpoints;

import com.sun.jdi.ArrayType;
import com.sun.jdi.ClassNotPreparedException;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import dev.graft.debugger.api.Breakpoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A breakpoint in one JVM: its requests, its count and how it stands. */
public abstract class Planted {
  private final Breakpoint breakpoint;
  final EventRequestManager manager;
  private final List<EventRequest> requests = new ArrayList<>();
  private final Set<ReferenceType> seen = new HashSet<>();
  private volatile Breakpoint.Binding binding = new Breakpoint.Binding(false, 0, "");
  private int hits;
  private boolean removed;

  Planted(Breakpoint breakpoint, VirtualMachine vm) {
    this.breakpoint = breakpoint;
    manager = vm.eventRequestManager();
  }

  /** The breakpoint behind an event's request, unless it has been removed since. */
  public static Optional<Planted> of(@Nullable EventRequest request) {
    return request != null
            && request.getProperty(Planted.class) instanceof Planted planted
            && planted.isLive()
        ? Optional.of(planted)
        : Optional.empty();
  }

  /** Asks to hear of the classes that it may bind in. */
  abstract void listen();

  /** Binds in a class, if it is one of those. */
  abstract void bind(ReferenceType type);

  public Breakpoint breakpoint() {
    return breakpoint;
  }

  Breakpoint.Binding binding() {
    return binding;
  }

  /** Counts a hit, and says whether there have been enough. */
  public boolean count() {
    hits = Math.min(hits + 1, breakpoint.hitCount());
    return hits >= breakpoint.hitCount();
  }

  final synchronized void offer(ReferenceType type) {
    if (!removed && !(type instanceof ArrayType)) {
      try {
        bind(type);
      } catch (ClassNotPreparedException | ObjectCollectedException e) {
        // It will be offered again once it is prepared, or is gone for good.
        seen.remove(type);
      } catch (UnsupportedOperationException e) {
        refuse("this JVM has no breakpoints of this kind");
      }
    }
  }

  /** True the first time only. */
  final boolean isNew(ReferenceType type) {
    return seen.add(type);
  }

  final void add(EventRequest request) {
    request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
    request.putProperty(Planted.class, this);
    request.enable();
    requests.add(request);
    if (!(request instanceof ClassPrepareRequest)) {
      binding = new Breakpoint.Binding(true, binding.line(), "");
    }
  }

  final void listenFor(String pattern) {
    ClassPrepareRequest request = manager.createClassPrepareRequest();
    request.addClassFilter(pattern);
    add(request);
  }

  final void place(int line) {
    binding = new Breakpoint.Binding(binding.bound(), line, binding.problem());
  }

  final void refuse(String problem) {
    if (!binding.bound()) {
      binding = new Breakpoint.Binding(false, binding.line(), problem);
    }
  }

  private synchronized boolean isLive() {
    return !removed;
  }

  /** Takes back its requests; with {@code forGood}, also from events that are on their way. */
  final synchronized void clear(boolean forGood) {
    removed = forGood;
    manager.deleteEventRequests(requests);
    requests.clear();
    seen.clear();
    binding = new Breakpoint.Binding(false, 0, "");
  }
}
