package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The service that changes solutions. A definition keeps its comments, order, encoding, line ends
 * and unknown elements, and only the lines that must change do. Implemented by Graft alone.
 */
public interface SolutionEditor {
  /**
   * Makes all of the edits or none. A folder gets its solution file with the first edit that needs
   * one, and a project that is already there becomes part of it.
   *
   * @param title what people read after "Undo", such as "Add Reference"
   * @throws DiagnosticException when an edit is refused, a definition cannot be read, or it has
   *     changed on disk meanwhile
   */
  Change edit(Path folder, String title, Consumer<Edits> edits, Progress progress);

  /** Edits that were made together. */
  interface Change {
    String title();

    /** What was done besides, such as "Added gson to Client". */
    List<String> notes();

    /** The files and folders that were moved or renamed: from where, to where, in order. */
    Map<Path, Path> moves();

    /** Whether nothing had to change. */
    boolean isEmpty();

    /**
     * Takes it back. Undoing the result makes it again.
     *
     * @throws DiagnosticException when that would overwrite what has changed since
     */
    Change undo(Progress progress);
  }
}
