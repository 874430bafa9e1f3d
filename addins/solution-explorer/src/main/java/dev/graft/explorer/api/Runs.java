package dev.graft.explorer.api;

import dev.graft.solution.api.RunMode;
import java.nio.file.Path;

/**
 * The service behind the Run menu. Each call saves, builds or deploys, and then starts a program
 * with a console. Implemented by Graft alone.
 */
public interface Runs {
  /** What ran last in this solution; failing that, a deployment, or else a main class. */
  void runLast(RunMode mode);

  void chooseMainClass(RunMode mode);

  void chooseDeployment(RunMode mode);

  /** The main class in a source file. */
  void runFile(Path file, RunMode mode);

  void runDeployment(String name, RunMode mode);
}
