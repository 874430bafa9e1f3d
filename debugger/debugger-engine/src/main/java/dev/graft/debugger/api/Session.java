package dev.graft.debugger.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One JVM under the debugger. Set its breakpoints, and then {@link #start} it. Thread-safe. */
public interface Session {
  /** Hears of a session, on any thread. It may call the session. */
  interface Listener {
    /** A thread has stopped, and is the one to look at. */
    void stopped(Stop stop);

    /** A thread has stopped while another is looked at or stepped. {@link #resume} turns to it. */
    default void waiting(Stop stop) {}

    /** The frames and variables that were handed out are no longer valid. */
    default void resumed() {}

    /** A breakpoint that only logs was hit. */
    default void logged(String text) {}

    /** The {@link #bindings} have changed. */
    default void rebound() {}

    /** The JVM has ended, or the connection to it. */
    void ended();
  }

  /**
   * Why a thread has stopped.
   *
   * @param problem what went wrong with the breakpoint's condition, or the empty string
   */
  record Stop(long thread, String reason, String problem) {}

  /** How far a step goes. */
  enum Step {
    OVER,
    INTO,
    OUT
  }

  /**
   * What a hot swap did.
   *
   * @param classes the classes that have changed; empty when there was nothing to do
   * @param refusal why the JVM keeps its old code, or the empty string
   */
  record Swap(List<String> classes, String refusal) {}

  void start(Listener listener);

  /** Replaces the breakpoints. Those that stay the same keep their counts. */
  void setBreakpoints(Collection<Breakpoint> breakpoints);

  /** How each enabled breakpoint stands. It does not wait for the JVM. */
  Map<Breakpoint, Breakpoint.Binding> bindings();

  /** Goes on; or, if another thread has stopped meanwhile, turns to that one. */
  void resume();

  /** Lets every thread run, also those that were suspended one by one. */
  void resumeAll();

  /** Suspends every thread. */
  void pause();

  /** Holds one thread, or lets it run, whatever the others do. */
  void setSuspended(long thread, boolean suspended);

  void step(long thread, Step step);

  /** Resumes, with a breakpoint on this line until the next stop. */
  void runTo(Path file, int line);

  /** At most 2,000, with the stopped ones first. */
  List<ThreadState> threads();

  /** The number of a suspended thread's frames. */
  int depth(long thread);

  /** Up to {@code count} frames of a suspended thread; the innermost has the index 0. */
  List<Frame> frames(long thread, int from, int count);

  /**
   * Hands the JVM the solution's classes that were built since it started, or since the last swap.
   */
  Swap hotSwap();

  /**
   * Lets a program that is about to be told to end run its shutdown hooks. Stopped threads stay.
   */
  void windDown();

  /** Ends the session, and leaves the program running. */
  void detach();
}
