package dev.graft.maven;

import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds the configuration that a plugin's goal would run with. */
final class Plugins {
  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  static final String RESOURCES = "org.apache.maven.plugins:maven-resources-plugin";
  static final String SUREFIRE = "org.apache.maven.plugins:maven-surefire-plugin";
  static final String JAR = "org.apache.maven.plugins:maven-jar-plugin";
  static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private Plugins() {}

  static Optional<Plugin> find(Model model, String key) {
    return model.getBuild().getPlugins().stream()
        .filter(plugin -> plugin.getKey().equals(key))
        .findFirst();
  }

  /** Of a goal that the lifecycle runs: its default execution, or else the one in its place. */
  static Configuration standard(Model model, String key, String goal) {
    Plugin plugin = find(model, key).orElseGet(Plugin::new);
    PluginExecution standard =
        plugin.getExecutions().stream()
            .filter(execution -> execution.getId().equals("default-" + goal))
            .findFirst()
            .orElseGet(PluginExecution::new);
    List<Configuration> others = isOff(standard) ? declared(model, key, goal) : List.of();
    return others.isEmpty() ? merged(plugin, standard) : others.get(0);
  }

  /** Of each execution that names the goal. */
  static List<Configuration> declared(Model model, String key, String goal) {
    Plugin plugin = find(model, key).orElseGet(Plugin::new);
    return plugin.getExecutions().stream()
        .filter(execution -> execution.getGoals().contains(goal) && !isOff(execution))
        .map(execution -> merged(plugin, execution))
        .toList();
  }

  private static boolean isOff(PluginExecution execution) {
    return "none".equals(execution.getPhase()) || "".equals(execution.getPhase());
  }

  static Configuration merged(Plugin plugin, PluginExecution execution) {
    return new Configuration(
        Xpp3Dom.mergeXpp3Dom(copy(execution.getConfiguration()), copy(plugin.getConfiguration())));
  }

  private static @Nullable Xpp3Dom copy(@Nullable Object configuration) {
    return configuration == null ? null : new Xpp3Dom((Xpp3Dom) configuration);
  }
}
