package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The service behind {@code graft run}, for other commands that start a program. Implemented by
 * Graft alone.
 */
public interface TerminalPrograms {
  /**
   * What the options {@code --deployment}, {@code --main} and {@code --assembly} say; empty where
   * absent.
   */
  record Choice(String deployment, String main, String assembly) {}

  /**
   * The process, not yet started; or, when the terminal has been told why there is none, the exit
   * status.
   */
  record Prepared(Optional<ProcessBuilder> command, int status) {}

  /**
   * The solution in a folder that the user has named, which is consent to run its code.
   *
   * @throws DiagnosticException when there is none
   */
  Solution open(Invocation invocation, Path folder);

  /**
   * The absolute path of a folder that the user has named. Throws a {@link DiagnosticException} if
   * it is none.
   */
  static Path folder(Path given) {
    Path folder = given.toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new DiagnosticException(
          Location.of(folder),
          Files.exists(folder) ? "this is a file; name the solution's folder" : "no such folder");
    }
    return folder;
  }

  /** Finds the program, and builds or deploys it. A bare main class runs in the current folder. */
  Prepared prepare(Invocation invocation, Solution solution, Choice choice, List<String> arguments);
}
