package dev.graft.solution.api;

import dev.graft.core.api.Report;
import java.util.List;

/** Hears of builds, on their threads. The build waits for it, so it must not build. */
public interface BuildListener {
  /** Before any file is read, and before the {@link BuildStep}s. */
  default void beforeBuild(Solution solution, List<Target> targets) {}

  /** A target is up to date, has failed or was skipped. Several may end at once. */
  default void afterTarget(Solution solution, Target target, Report report) {}

  /** However the build ended. */
  default void afterBuild(Solution solution, Report report) {}
}
