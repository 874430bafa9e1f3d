package dev.graft.core.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A failure that the user can mend, shown as its diagnostic and without a stack trace. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public DiagnosticException(@Nullable Location location, String message) {
    this(location, message, null);
  }

  public DiagnosticException(
      @Nullable Location location, String message, @Nullable Throwable cause) {
    super(Diagnostic.error(location, message).toString(), cause);
    diagnostic = Diagnostic.error(location, message);
  }

  /** Says in plain words why {@code file} could not be read or written ({@code verb}). */
  public static DiagnosticException of(Path file, String verb, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    } else if (cause instanceof FileSystemException || cause.getMessage() == null) {
      reason = cause.toString();
    } else {
      reason = cause.getMessage();
    }
    return new DiagnosticException(Location.of(file), "cannot " + verb + ": " + reason, cause);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
