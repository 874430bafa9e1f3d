package dev.graft.debugger.values;

import com.sun.jdi.ThreadReference;
import dev.graft.debugger.eval.Scope;
import dev.graft.debugger.jdi.Jdi;

/** The frame through which values are looked at, for as long as its thread stands still. */
public interface Viewpoint {
  ThreadReference thread();

  Scope scope();

  Inspector inspector();

  /** Runs work alone in the session, or refuses if the program has gone on. */
  <T> T guarded(Jdi.Query<T> work);
}
