package dev.graft.solution.api;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import java.util.List;
import java.util.Optional;

/**
 * The class of a {@code <BuildStep id when class>} at {@code /Graft/Solution/BuildSteps}. It is
 * made anew for every build, also when nothing has changed, and must not build. A step that
 * generates also runs when a solution opens in the window, so it asks {@link Trust} before it runs
 * code of the project.
 */
public interface BuildStep {
  /**
   * Does the step's work. A failed report, or an exception, fails the build. When a step before the
   * compiler reports work, the solution is read again, so it may add source folders.
   *
   * @param targets those that are built, with the ones that they need
   * @return empty when there was nothing to do
   */
  Optional<Report> run(Solution solution, List<Target> targets, Progress progress);
}
