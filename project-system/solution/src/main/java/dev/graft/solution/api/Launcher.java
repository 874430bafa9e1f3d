package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import java.util.List;

/** The service that starts what {@link Builder} has built. Implemented by Graft alone. */
public interface Launcher {
  /** The main classes that the last good build of these targets made. */
  List<MainClass> mainClasses(Solution solution, List<Target> targets);

  /**
   * A process, not yet started, that runs a main class; by default in its assembly's folder.
   *
   * @throws DiagnosticException when a reference, the JDK or the working folder is missing
   */
  ProcessBuilder command(Solution solution, MainClass main, RunSettings settings);

  /**
   * The same for a deployment, from its deployed files; by default in its {@code ${AppDir}}.
   *
   * @param settings the deployment's own, or others made from them
   */
  ProcessBuilder command(
      Solution solution, Deployment deployment, Deployer.Deployed deployed, RunSettings settings);
}
