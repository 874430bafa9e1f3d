package dev.graft.solution.api;

import java.io.IOException;

/** A way to start a program or its tests, such as under a debugger. */
public interface RunMode {
  /** Starts the process as it is. */
  RunMode PLAIN = (solution, name, command) -> command.start();

  /**
   * Starts the process. The caller reads its streams, and stops it. Not called on the event thread.
   *
   * @param name what people know the program by
   * @param command its first word is the program {@code java}
   */
  Process start(Solution solution, String name, ProcessBuilder command) throws IOException;

  /** Called before a process that this has started is told to end. Not on the event thread. */
  default void stopping(Process process) {}
}
