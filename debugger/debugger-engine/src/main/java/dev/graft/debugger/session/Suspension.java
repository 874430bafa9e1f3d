package dev.graft.debugger.session;

import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the JVM's suspend counts straight. A thread has one if it is held by itself, and one more
 * while the whole JVM is frozen. Events suspend only their own thread, so that a condition which is
 * false never stops the others.
 */
final class Suspension {
  private final VirtualMachine vm;
  private final Set<ThreadReference> held = new HashSet<>();
  private final Set<ThreadReference> parked = new HashSet<>();
  private final Set<ThreadReference> exempt = new HashSet<>();
  private boolean frozen;

  Suspension(VirtualMachine vm) {
    this.vm = vm;
  }

  boolean isFrozen() {
    return frozen;
  }

  boolean isHeld(ThreadReference thread) {
    return held.contains(thread);
  }

  boolean isSuspended(ThreadReference thread) {
    return held.contains(thread) || (frozen && !exempt.contains(thread));
  }

  /** Takes over the suspension that an event has caused. */
  void keep(ThreadReference thread) {
    if (!held.add(thread)) {
      thread.resume();
    }
  }

  void release(ThreadReference thread) {
    parked.remove(thread);
    if (held.remove(thread)) {
      thread.resume();
    }
  }

  /** Holds a thread until it is let go by name. */
  void park(ThreadReference thread) {
    parked.add(thread);
    if (held.add(thread)) {
      thread.suspend();
    }
  }

  /** Lets one thread run, even in a frozen JVM. */
  void letGo(ThreadReference thread) {
    release(thread);
    if (frozen && exempt.add(thread)) {
      thread.resume();
    }
  }

  void freeze() {
    endExemptions();
    if (!frozen) {
      frozen = true;
      vm.suspend();
    }
  }

  void thaw() {
    endExemptions();
    if (frozen) {
      frozen = false;
      vm.resume();
    }
  }

  private void endExemptions() {
    for (ThreadReference thread : exempt) {
      try {
        thread.suspend();
      } catch (ObjectCollectedException | IllegalThreadStateException e) {
        // It has ended.
      }
    }
    exempt.clear();
  }

  void releaseAll(boolean parkedToo) {
    List.copyOf(held).stream()
        .filter(thread -> parkedToo || !parked.contains(thread))
        .forEach(this::release);
    thaw();
  }

  /**
   * Gives a thread the count that it should have, after a call that ran on through other changes.
   */
  void restore(ThreadReference thread) {
    int wanted = (held.contains(thread) ? 1 : 0) + (frozen && !exempt.contains(thread) ? 1 : 0);
    for (int count = thread.suspendCount(); count != wanted; count += count < wanted ? 1 : -1) {
      if (count < wanted) {
        thread.suspend();
      } else {
        thread.resume();
      }
    }
  }
}
