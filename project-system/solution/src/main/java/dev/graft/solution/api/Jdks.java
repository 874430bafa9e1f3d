package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import java.nio.file.Path;
import java.util.List;

/**
 * The service that knows which JDK compiles and runs each solution. The choice is the user's own,
 * and no file of a project can change it. Implemented by Graft alone.
 */
public interface Jdks {
  /** The one that Graft runs on, which is every solution's until another is chosen. */
  Jdk own();

  /**
   * The JDK of the solution in this folder.
   *
   * @throws DiagnosticException when the chosen one is gone
   */
  Jdk of(Path solutionFolder);

  /**
   * The JDK in a folder. None of its programs is run.
   *
   * @throws DiagnosticException saying why the folder holds none
   */
  Jdk at(Path home);

  /**
   * The JDK that a user names: by its number among the {@link #installed} ones, or by its folder,
   * which may be relative to {@code base}. If a project's file names it, see {@link Trust}.
   *
   * @throws DiagnosticException when there is none
   */
  Jdk find(String numberOrFolder, Path base);

  /** Those in the system's usual places, the newest first. */
  List<Jdk> installed();

  /** Remembers the JDK of the solution in this folder. */
  void choose(Path solutionFolder, Jdk jdk);

  /** Calls {@code listener} after a choice, on the thread that made it. */
  Subscription onChange(Runnable listener);
}
