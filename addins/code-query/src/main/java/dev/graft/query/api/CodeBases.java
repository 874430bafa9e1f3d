package dev.graft.query.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The service that reads compiled code. Implemented by Graft alone. */
public interface CodeBases {
  /** The name of a solution's rules file. */
  String RULES_FILE = "graft.rules";

  /**
   * Reads the classes that the solution's last build left, with its rules. Nothing is built.
   *
   * @param baseline a jar, or a folder of jars or classes; if null, the one that the rules name
   * @throws DiagnosticException if there is nothing to read
   */
  CodeBase read(Solution solution, @Nullable Path baseline, Progress progress);

  /** Replaces the content of a folder by jars of the solution's last build, to be a baseline. */
  void snapshot(Solution solution, Path folder, Progress progress);

  /**
   * The query around an offset in the text of a {@code .rules} or {@code .query} file.
   *
   * @throws DiagnosticException if that query is wrong
   */
  Optional<String> queryAt(Path file, String text, int offset);
}
