package dev.graft.solution.api;

/** The two halves of an assembly. */
public enum Scope {
  MAIN,
  TEST
}
