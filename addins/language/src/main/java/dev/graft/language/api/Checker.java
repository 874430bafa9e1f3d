package dev.graft.language.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds what is wrong. Open files are checked again after edits to any file, and after indexing.
 */
public interface Checker {
  List<Problem> check(Request request);

  /**
   * Checks every file of its language in the workspace's folder, for {@code graft check}.
   *
   * @return the number of files checked
   */
  int checkAll(Workspace workspace, Progress progress, Consumer<Diagnostic> found);

  /** Quick fixes, best first, for the problems at the caret or else on its line. */
  default List<Change> fixes(Request request, int offset) {
    return List.of();
  }
}
