package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import java.nio.file.Path;
import java.util.List;

/** The service that compiles solutions, into the user directory. Implemented by Graft alone. */
public interface Builder {
  /**
   * Brings the targets up to date, with all that they need to compile and to run. It first waits
   * for other builds of the solution, in any process. Failure and Cancel end in the report.
   */
  Report build(Solution solution, List<Target> targets, Progress progress);

  /** Like {@link #build}, but compiles even what is up to date. */
  Report rebuild(Solution solution, List<Target> targets, Progress progress);

  /**
   * Runs only the {@link BuildStep}s that generate sources, as every build does first. When the
   * report has steps, the solution may have new source folders.
   */
  Report generate(Solution solution, Progress progress);

  /**
   * The folder with a target's classes and resources, as its last good build left them. It may not
   * exist.
   */
  Path output(Solution solution, Target target);

  /** The folder with the sources that processors generated in that build. It may not exist. */
  Path generatedSources(Solution solution, Target target);

  /** Tells {@code listener} of every build in this process. */
  Subscription listen(BuildListener listener);

  /**
   * A target's own output, followed by what it is compiled against. Nothing is built.
   *
   * @throws DiagnosticException when the target's definition is broken or a reference is missing
   */
  List<Path> classpath(Solution solution, Target target);
}
