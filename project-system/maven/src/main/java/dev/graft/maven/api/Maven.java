package dev.graft.maven.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Solution;
import java.util.List;
import java.util.function.Consumer;

/** The service that runs a project's own Maven. Thread-safe; implemented by Graft alone. */
public interface Maven {
  /**
   * Runs the project's wrapper, or else the {@code mvn} on the PATH, on the solution's JDK, and
   * waits for it. Cancel ends it with all that it started. Failure and Cancel end in the report,
   * and so does a folder that is not trusted.
   *
   * @param modules the assemblies to run on, with the modules that they need; empty for all
   * @param arguments goals and options, one word each
   * @param output gets each line, with its severity and the place that it names
   */
  Report run(
      Solution solution,
      List<Assembly> modules,
      List<String> arguments,
      Consumer<Diagnostic> output,
      Progress progress);
}
