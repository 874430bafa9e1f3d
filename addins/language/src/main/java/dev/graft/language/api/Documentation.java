package dev.graft.language.api;

/**
 * What is known of a name.
 *
 * @param signature plain text, shown as code; may have several lines
 * @param html the body; may be empty. Only tags that format text are kept: nothing is loaded.
 */
public record Documentation(String signature, String html) {}
