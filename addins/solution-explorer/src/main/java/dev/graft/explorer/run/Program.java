package dev.graft.explorer.run;

import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.util.List;
import java.util.function.Function;

/**
 * Something that is built and ready to start.
 *
 * @param id tells it from the solution's other programs
 * @param name what its channel is called
 * @param sources where the classes in its stack traces come from
 * @param command makes its process from settings, off the event thread
 */
record Program(
    Solution solution,
    String id,
    String name,
    List<Target> sources,
    RunSettings settings,
    Function<RunSettings, ProcessBuilder> command) {
  static String idOf(MainClass main) {
    return main.name() + " in " + main.target();
  }

  static String idOf(Deployment deployment) {
    return idOfDeployment(deployment.name());
  }

  static String idOfDeployment(String name) {
    return "Deployment " + name;
  }
}
