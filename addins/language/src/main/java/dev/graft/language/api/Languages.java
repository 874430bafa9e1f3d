package dev.graft.language.api;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The service that finds a file's providers and makes changes. Implemented by Graft alone. */
public interface Languages {
  /** A provider that has not been loaded yet. */
  interface Provider<T> {
    Codon codon();

    /**
     * Makes the provider, unless that was done before, and asks it with its addin's context class
     * loader. What it throws is passed on.
     */
    <R> R ask(Function<T, R> question);

    /** The provider, if an earlier question has made it. It never blocks. */
    Optional<T> ifLoaded();
  }

  /** A change that was made. */
  interface Applied {
    /**
     * Puts back each byte and name, all or nothing. Undoing the result makes the change again.
     *
     * @throws DiagnosticException if a file has changed since, or cannot be written
     */
    Applied undo();

    /** Why {@link #undo} would be refused now, if it would. */
    Optional<Diagnostic> obstacle();
  }

  /**
   * The providers of one of this package's interfaces, such as {@link Completer}, in tree order.
   */
  <T> List<Provider<T>> all(Class<T> feature);

  /** Those of them that are meant for a file. */
  <T> List<Provider<T>> of(Class<T> feature, Path file);

  /**
   * Makes a change on disk, whatever its conflicts. Files keep their encodings, byte-order marks
   * and line ends. Folders that a move has emptied are removed.
   *
   * @throws DiagnosticException naming the file that stood in the way; nothing has changed then
   */
  Applied apply(Change change);
}
