package dev.graft.deploy.api;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What can be done with a deployment besides deploying it, which is {@link Deployer}'s job. Each
 * builds first. Failure and Cancel end in the report. Implemented by Graft alone.
 */
public interface Deployments {
  /** Tells what deploying would add, replace and remove, one step a file, and does none of it. */
  Report preview(
      Solution solution, Deployment deployment, Optional<Path> appDir, Progress progress);

  /** Links the bytecode, copying nothing. It fails if anything is missing, doubled or clashing. */
  Report check(Solution solution, Deployment deployment, Progress progress);

  /** Has the codon {@code packager} of {@code /Graft/Deploy/Packagers} write into a folder. */
  Report pack(
      Solution solution, Deployment deployment, String packager, Path folder, Progress progress);
}
