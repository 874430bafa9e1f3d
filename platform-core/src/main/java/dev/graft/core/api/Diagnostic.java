package dev.graft.core.api;

import org.jspecify.annotations.Nullable;

/** A message about a place, printed as {@code file:line:column: severity: message}. */
public record Diagnostic(Severity severity, @Nullable Location location, String message) {
  public static Diagnostic error(@Nullable Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message);
  }

  public static Diagnostic warning(@Nullable Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message);
  }

  @Override
  public String toString() {
    return (location == null ? "" : location + ": ") + severity.label() + ": " + message;
  }
}
