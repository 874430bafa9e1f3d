package dev.graft.debugger.api;

import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The service that starts sessions. A solution, if given, supplies sources and classes to swap. */
public interface Debugger {
  /** A program that has been started, and waits for its debugger on a loopback port. */
  interface Launch {
    Process process();

    /** Waits for the program's JVM. On failure, the process is ended. */
    Session connect();
  }

  /** A JVM of this user on this machine, with its main class and arguments. */
  record LocalJvm(long pid, String command) {}

  /** Starts a command whose first word is the program {@code java}. */
  Launch launch(Optional<Solution> solution, ProcessBuilder command) throws IOException;

  /** Connects to a JVM whose debug agent listens at this address. */
  Session attach(Optional<Solution> solution, String host, int port);

  /** Connects to a JVM whose debug agent listens at any port. */
  Session attach(Optional<Solution> solution, LocalJvm jvm);

  List<LocalJvm> localJvms();
}
