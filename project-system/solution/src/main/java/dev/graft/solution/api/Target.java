package dev.graft.solution.api;

/** The unit of building: the main or the test sources of the assembly with this name. */
public record Target(String assembly, Scope scope) {
  @Override
  public String toString() {
    return scope == Scope.MAIN ? assembly : assembly + " (tests)";
  }
}
