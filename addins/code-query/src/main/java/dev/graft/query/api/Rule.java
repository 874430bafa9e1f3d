package dev.graft.query.api;

/**
 * A query that should find nothing.
 *
 * @param critical whether a violation fails {@code graft rules}
 */
public record Rule(String id, String title, String reason, boolean critical, String query) {}
