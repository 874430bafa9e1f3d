package dev.graft.query.api;

import dev.graft.core.api.Diagnostic;
import java.util.List;

/**
 * What the rules found.
 *
 * @param problems what could not be read and which rules could not run; with any, it is incomplete
 */
public record Verdict(List<Result> results, List<Diagnostic> problems) {
  /** How one rule ended. */
  public enum State {
    PASSED,
    VIOLATED,
    NEEDS_BASELINE,
    NEEDS_COVERAGE,
    BROKEN
  }

  /** One rule's end, with its violations, accepted or not. */
  public record Result(Rule rule, State state, List<Violation> violations) {
    /** The violations that count. */
    public List<Violation> open() {
      return state == State.VIOLATED
          ? violations.stream().filter(each -> !each.accepted()).toList()
          : List.of();
    }
  }

  /** The violations that count, of all rules. */
  public List<Violation> open() {
    return results.stream().flatMap(result -> result.open().stream()).toList();
  }

  /** Whether it is incomplete, or a critical rule is violated. */
  public boolean failed() {
    return !problems.isEmpty() || open().stream().anyMatch(each -> each.rule().critical());
  }

  /**
   * Such as {@code 52 rules: 40 passed, 3 violated, 9 skipped; 7 violations, 1 critical, 2
   * accepted}.
   */
  public String summary() {
    List<Violation> open = open();
    long broken = count(State.BROKEN);
    return (problems.isEmpty() ? "" : "incomplete; ")
        + results.size()
        + (results.size() == 1 ? " rule: " : " rules: ")
        + count(State.PASSED)
        + " passed, "
        + count(State.VIOLATED)
        + " violated, "
        + (count(State.NEEDS_BASELINE) + count(State.NEEDS_COVERAGE))
        + " skipped"
        + (broken == 0 ? "; " : ", " + broken + " broken; ")
        + open.size()
        + (open.size() == 1 ? " violation, " : " violations, ")
        + open.stream().filter(each -> each.rule().critical()).count()
        + " critical, "
        + results.stream()
            .flatMap(result -> result.violations().stream())
            .filter(Violation::accepted)
            .count()
        + " accepted";
  }

  private long count(State state) {
    return results.stream().filter(result -> result.state() == state).count();
  }
}
