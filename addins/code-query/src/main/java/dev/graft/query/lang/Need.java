package dev.graft.query.lang;

/** What a query must be given beside the build. */
public enum Need {
  NOTHING,
  BASELINE,
  COVERAGE
}
