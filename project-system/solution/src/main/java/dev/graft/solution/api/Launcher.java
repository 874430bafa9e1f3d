package dev.graft.solution.api;

import java.util.List;

/** The service that starts what {@link Builder} has built. Implemented by Graft alone. */
public interface Launcher {
  /** The main classes that the last good build of these targets made. */
  List<MainClass> mainClasses(Solution solution, List<Target> targets);

  /**
   * A process, not yet started, that runs a main class in its assembly's folder.
   *
   * @throws DiagnosticException when a reference is missing
   */
  ProcessBuilder command(
      Solution solution, MainClass main, List<String> jvmOptions, List<String> arguments);
}
