package dev.graft.debugger.session;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ThreadGroupReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.ThreadDeathRequest;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.ThreadState;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.values.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists threads with their locks, and finds those that wait for each other. */
final class Threads {
  private static final int MAX_LISTED = 2000;

  private final VirtualMachine vm;
  private final Suspension suspension;
  private final Map<Long, ThreadReference> known = new HashMap<>();
  private final Map<ThreadReference, ThreadDeathRequest> deaths = new HashMap<>();

  Threads(VirtualMachine vm, Suspension suspension) {
    this.vm = vm;
    this.suspension = suspension;
  }

  void note(ThreadReference thread) {
    known.put(thread.uniqueID(), thread);
  }

  /** The request stays, since each one that a step makes and deletes costs two round trips. */
  void reportDeathOf(ThreadReference thread) {
    if (!deaths.containsKey(thread)) {
      ThreadDeathRequest request = vm.eventRequestManager().createThreadDeathRequest();
      request.addThreadFilter(thread);
      request.setSuspendPolicy(EventRequest.SUSPEND_NONE);
      request.enable();
      deaths.put(thread, request);
    }
  }

  void forgetDeathOf(ThreadReference thread) {
    Optional.ofNullable(deaths.remove(thread))
        .ifPresent(vm.eventRequestManager()::deleteEventRequest);
  }

  ThreadReference get(long id) {
    return Optional.ofNullable(known.get(id)).orElseThrow(() -> Jdi.fault("the thread has ended"));
  }

  ThreadReference suspended(long id) {
    if (!suspension.isSuspended(get(id))) {
      throw Jdi.fault("the thread is running");
    }
    return get(id);
  }

  /** {@code stops} come first, and give their threads' states. */
  List<ThreadState> list(List<Session.Stop> stops) {
    Map<ThreadReference, String> reasons = new LinkedHashMap<>();
    stops.forEach(stop -> reasons.putIfAbsent(get(stop.thread()), stop.reason()));
    // A JVM that was attached to lists no virtual threads, but those that have stopped are known.
    List<ThreadReference> threads =
        Stream.of(
                reasons.keySet(),
                vm.allThreads(),
                known.values().stream().filter(suspension::isHeld).toList())
            .flatMap(Collection::stream)
            .distinct()
            .limit(MAX_LISTED)
            .toList();
    known.clear();
    threads.forEach(this::note);

    Map<ThreadReference, Sighting> seen = new LinkedHashMap<>();
    threads.forEach(thread -> sight(thread).ifPresent(sighting -> seen.put(thread, sighting)));
    Map<ObjectReference, ThreadReference> owners = new HashMap<>();
    seen.forEach(
        (thread, sighting) -> sighting.monitors().forEach(monitor -> owners.put(monitor, thread)));
    Function<ThreadReference, Optional<ThreadReference>> awaited =
        thread ->
            Optional.ofNullable(seen.get(thread))
                .flatMap(sighting -> sighting.owner().or(() -> sighting.lock().map(owners::get)))
                .filter(seen::containsKey);

    List<ThreadState> states = new ArrayList<>();
    seen.forEach(
        (thread, sighting) ->
            states.add(
                new ThreadState(
                    thread.uniqueID(),
                    sighting.name(),
                    sighting.virtual(),
                    sighting.system(),
                    suspension.isSuspended(thread),
                    reasons.getOrDefault(thread, sighting.state()),
                    sighting.monitors().stream().map(Texts::of).toList(),
                    sighting
                        .lock()
                        .map(
                            lock ->
                                Texts.of(lock)
                                    + awaited
                                        .apply(thread)
                                        .map(seen::get)
                                        .map(owner -> ", held by " + owner.name())
                                        .orElse(""))
                        .orElse(""),
                    Stream.iterate(
                            awaited.apply(thread), Optional::isPresent, at -> at.flatMap(awaited))
                        .limit(seen.size())
                        .anyMatch(Optional.of(thread)::equals))));
    return states;
  }

  /** {@code owner} is known here only for the locks of java.util.concurrent. */
  private record Sighting(
      String name,
      boolean virtual,
      boolean system,
      String state,
      List<ObjectReference> monitors,
      Optional<ObjectReference> lock,
      Optional<ThreadReference> owner) {}

  private Optional<Sighting> sight(ThreadReference thread) {
    try {
      int status = thread.status();
      boolean virtual = thread.referenceType().name().equals("java.lang.VirtualThread");
      boolean still =
          suspension.isSuspended(thread)
              && vm.canGetOwnedMonitorInfo()
              && vm.canGetCurrentContendedMonitor();
      Optional<ObjectReference> parkedOn =
          still && status == ThreadReference.THREAD_STATUS_WAIT
              ? Jdi.object(thread, "parkBlocker")
              : Optional.empty();
      Optional<ThreadReference> owner =
          parkedOn
              .flatMap(lock -> Jdi.object(lock, "exclusiveOwnerThread"))
              .map(ThreadReference.class::cast);
      Optional<ObjectReference> lock =
          still && status == ThreadReference.THREAD_STATUS_MONITOR
              ? Optional.ofNullable(thread.currentContendedMonitor())
              : parkedOn.filter(blocker -> owner.isPresent());
      String state =
          switch (status) {
            case ThreadReference.THREAD_STATUS_MONITOR -> "blocked";
            case ThreadReference.THREAD_STATUS_WAIT -> "waiting";
            case ThreadReference.THREAD_STATUS_SLEEPING -> "sleeping";
            default -> suspension.isSuspended(thread) ? "suspended" : "running";
          };
      return status == ThreadReference.THREAD_STATUS_ZOMBIE
          ? Optional.empty()
          : Optional.of(
              new Sighting(
                  thread.name().isEmpty() ? "#" + thread.uniqueID() : thread.name(),
                  virtual,
                  isSystem(thread),
                  state,
                  still ? thread.ownedMonitors() : List.of(),
                  lock,
                  owner));
    } catch (ObjectCollectedException
        | IllegalThreadStateException
        | IncompatibleThreadStateException e) {
      return Optional.empty(); // It has ended meanwhile.
    }
  }

  private static boolean isSystem(ThreadReference thread) {
    ThreadGroupReference group = thread.threadGroup();
    return group != null && (group.parent() == null || group.name().equals("InnocuousThreadGroup"));
  }

  /** The thread that a pause shows: the first that runs the program's own code. */
  ThreadReference likeliest(Code code) {
    List<ThreadReference> all = vm.allThreads();
    ThreadReference chosen =
        all.stream()
            .limit(MAX_LISTED)
            .filter(
                thread -> {
                  try {
                    return thread.frames(0, Math.min(thread.frameCount(), 30)).stream()
                        .anyMatch(frame -> code.isOwn(frame.location().declaringType()));
                  } catch (IncompatibleThreadStateException
                      | ObjectCollectedException
                      | IllegalThreadStateException e) {
                    return false;
                  }
                })
            .findFirst()
            .orElse(all.get(0));
    note(chosen);
    return chosen;
  }
}
