package dev.graft.language.api;

import dev.graft.core.api.Severity;

/**
 * An error or a warning in a document.
 *
 * @param code the checker's own name for this kind of problem; may be empty
 */
public record Problem(Severity severity, Span span, String message, String code) {}
