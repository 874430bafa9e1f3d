package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What is compiled into one jar, and its tests. All that it needs at run time is {@code
 * main().runtimePath()}.
 *
 * @param definition the file that declares it, such as its POM
 * @param problems what is wrong with its definition; with an error it cannot be built
 * @param jarName the file name of its jar
 * @param needs why each reference is there, as far as its project type tells
 * @param properties as its definition gives them, such as {@code release} or {@code version}
 * @param referencePaths the folders in which its jars are looked for
 */
public record Assembly(
    String name,
    Path folder,
    Path definition,
    SourceSet main,
    SourceSet test,
    List<Diagnostic> problems,
    String jarName,
    List<Need> needs,
    Map<String, String> properties,
    List<Path> referencePaths) {

  public Assembly {
    referencePaths = List.copyOf(referencePaths);
    problems = List.copyOf(problems);
    needs = List.copyOf(needs);
    properties = Map.copyOf(properties);
  }

  /** One without reference paths. */
  public Assembly(
      String name,
      Path folder,
      Path definition,
      SourceSet main,
      SourceSet test,
      List<Diagnostic> problems,
      String jarName,
      List<Need> needs,
      Map<String, String> properties) {
    this(name, folder, definition, main, test, problems, jarName, needs, properties, List.of());
  }

  /** One whose jar is named after it. */
  public Assembly(
      String name,
      Path folder,
      Path definition,
      SourceSet main,
      SourceSet test,
      List<Diagnostic> problems) {
    this(name, folder, definition, main, test, problems, name + ".jar", List.of(), Map.of());
  }

  /** The names of the references that lead to this one, from the declared one to itself. */
  public List<String> chainTo(String reference) {
    return Need.chainTo(reference, needs);
  }
}
