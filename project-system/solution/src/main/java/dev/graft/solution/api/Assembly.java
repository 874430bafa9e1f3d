package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/**
 * What is compiled into one jar, and its tests.
 *
 * @param definition the file that declares it, such as its POM
 * @param problems what is wrong with its definition; with an error it cannot be built
 */
public record Assembly(
    String name,
    Path folder,
    Path definition,
    SourceSet main,
    SourceSet test,
    List<Diagnostic> problems) {

  public Assembly {
    problems = List.copyOf(problems);
  }
}
