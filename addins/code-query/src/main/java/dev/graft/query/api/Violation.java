package dev.graft.query.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One row that a rule found.
 *
 * @param element the first in the row, if there is one
 * @param text the row in words
 * @param key what it is known by, whatever lines shift or classes renumber
 */
public record Violation(
    Rule rule,
    @Nullable Element element,
    @Nullable Location location,
    String text,
    String key,
    boolean accepted) {
  /** An error for a critical rule, and else a warning. */
  public Diagnostic diagnostic() {
    return new Diagnostic(
        rule.critical() ? Severity.ERROR : Severity.WARNING,
        location,
        rule.title() + ": " + text + " [" + rule.id() + "]");
  }
}
