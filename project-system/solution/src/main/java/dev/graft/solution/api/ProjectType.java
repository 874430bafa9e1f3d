package dev.graft.solution.api;

import dev.graft.core.api.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The class of a {@code <ProjectType id file class>} at {@code /Graft/Solution/ProjectTypes}. It is
 * loaded only for a folder that holds {@code file}, and only when the cached solution is stale.
 */
public interface ProjectType {
  /**
   * Reads a folder's projects, without running their code or writing among their files. What is
   * broken belongs in the result's problems, so that the rest still opens.
   */
  Solution load(Path folder, Loading loading);

  /**
   * One load. A solution without errors is cached until something that was named here changes, so
   * name each input, and do it before reading. Thread-safe; implemented by Graft alone.
   */
  interface Loading {
    Progress progress();

    /** The solution's JDK, on which the result may depend; empty for the one that Graft runs on. */
    default Optional<Jdk> jdk() {
      return Optional.empty();
    }

    /** Whether the user asked to look again at what cannot be watched, such as repositories. */
    boolean isRefresh();

    /** The result depends on this file's content or absence, or on the names in this folder. */
    void reads(Path fileOrFolder);

    /** The result depends only on whether this exists. */
    void probes(Path fileOrFolder);

    /** The result depends on this environment variable. */
    void readsVariable(String name);

    /** The result depends on this system property. */
    void readsProperty(String name);

    /** The result depends on something that may have changed after this time. */
    void expiresAfter(Duration time);
  }
}
