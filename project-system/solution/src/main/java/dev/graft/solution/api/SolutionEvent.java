package dev.graft.solution.api;

/**
 * Tells that a part of a solution has changed, by an edit or on disk. A solution is added when it
 * is first loaded. A renamed part is removed and added; the parts inside an added or removed one
 * get no events of their own. Files are told of only when {@link Edits} touches them.
 *
 * @param solution as it is afterwards; for a removed solution, as it was
 */
public record SolutionEvent(Type type, Address subject, Solution solution) {
  /** What happened. */
  public enum Type {
    ADDED,
    CHANGED,
    REMOVED
  }
}
