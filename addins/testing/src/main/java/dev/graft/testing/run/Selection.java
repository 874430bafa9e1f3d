package dev.graft.testing.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Which tests to run. */
public sealed interface Selection {
  /** What the project itself counts as tests; of one assembly, unless its name is empty. */
  record All(String assembly) implements Selection {}

  /**
   * The classes whose simple names match a glob, which {@code #} and a glob of methods may follow.
   */
  record Matching(String assembly, String glob) implements Selection {}

  /** The tests in a source file, or those that the project counts below a source folder. */
  record Under(Path path) implements Selection {}

  /** A class of a source file, by its binary name; one method of it unless that is empty. */
  record Member(Path source, String className, String method) implements Selection {}

  /** Tests of an earlier run, by assembly and the platform's unique ids. */
  record Earlier(Map<String, List<String>> ids) implements Selection {
    public static Earlier of(List<TestNode> tests) {
      return new Earlier(
          tests.stream()
              .collect(
                  Collectors.groupingBy(
                      TestNode::assembly, Collectors.mapping(TestNode::id, Collectors.toList()))));
    }
  }
}
