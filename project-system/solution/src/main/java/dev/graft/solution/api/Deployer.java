package dev.graft.solution.api;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The service that puts a deployment's files in place. It is absent without its addin. */
public interface Deployer {
  /**
   * Builds what the deployment holds, copies what has changed, and links the result. Failure and
   * Cancel end in the report.
   *
   * @param appDir what {@code ${AppDir}} stands for; when empty, a folder in the cache
   */
  Deployed deploy(
      Solution solution, Deployment deployment, Optional<Path> appDir, Progress progress);

  /**
   * What a deployment became.
   *
   * @param classPath the deployed jars, in the order of their items
   */
  record Deployed(Report report, Path appDir, List<Path> classPath) {
    public Deployed {
      classPath = List.copyOf(classPath);
    }
  }
}
