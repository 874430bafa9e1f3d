package dev.graft.solution.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How an assembly's tests are run. A {@link ProjectType} keeps them among its properties.
 *
 * @param run the JVM's options, with the system properties; the environment and the working folder
 * @param includes Ant patterns of the classes that are tests, such as {@code **}{@code /*Test.java}
 *     or {@code %regex[...]}; empty for Surefire's defaults
 * @param tags JUnit tag expressions, of which a test must meet one if there are any
 * @param parameters the JUnit Platform's configuration parameters
 * @param classPath entries besides the assembly's own
 * @param skipped whether a run of all tests leaves the assembly out
 * @param jvmPerClass whether each class needs a JVM of its own
 */
public record TestSettings(
    RunSettings run,
    List<String> includes,
    List<String> excludes,
    List<String> tags,
    List<String> excludedTags,
    Map<String, String> parameters,
    List<String> classPath,
    boolean skipped,
    boolean jvmPerClass) {
  private static final String PREFIX = "test.";

  /** Those of an assembly. Assertions are on unless it says otherwise. */
  public static TestSettings of(Assembly assembly) {
    Map<String, String> all = assembly.properties();
    return new TestSettings(
        new RunSettings(
            List.of(),
            RunSettings.split(all.getOrDefault(PREFIX + "jvmOptions", "-ea")),
            map(all, "environment."),
            all.getOrDefault(PREFIX + "workingFolder", ""),
            ""),
        list(all, "includes"),
        list(all, "excludes"),
        list(all, "tags"),
        list(all, "excludedTags"),
        map(all, "parameter."),
        list(all, "classPath"),
        Boolean.parseBoolean(all.get(PREFIX + "skipped")),
        Boolean.parseBoolean(all.get(PREFIX + "jvmPerClass")));
  }

  /** The properties from which {@link #of} makes these settings. */
  public Map<String, String> toProperties() {
    Map<String, String> all = new HashMap<>();
    Map.of(
            "jvmOptions",
            run.jvmOptions(),
            "includes",
            includes,
            "excludes",
            excludes,
            "tags",
            tags,
            "excludedTags",
            excludedTags,
            "classPath",
            classPath)
        .forEach((name, words) -> all.put(PREFIX + name, RunSettings.join(words)));
    run.environment().forEach((name, value) -> all.put(PREFIX + "environment." + name, value));
    parameters.forEach((name, value) -> all.put(PREFIX + "parameter." + name, value));
    all.put(PREFIX + "workingFolder", run.workingFolder());
    all.put(PREFIX + "skipped", String.valueOf(skipped));
    all.put(PREFIX + "jvmPerClass", String.valueOf(jvmPerClass));
    return all;
  }

  private static List<String> list(Map<String, String> all, String name) {
    return RunSettings.split(all.getOrDefault(PREFIX + name, ""));
  }

  private static Map<String, String> map(Map<String, String> all, String group) {
    Map<String, String> found = new TreeMap<>();
    all.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX + group)) {
            found.put(name.substring(PREFIX.length() + group.length()), value);
          }
        });
    return found;
  }
}
