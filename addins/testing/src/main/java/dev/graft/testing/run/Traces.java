package dev.graft.testing.run;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceLinks;
import dev.graft.solution.api.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the stack traces of failed tests. */
public record Traces(Solution solution) {
  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "\\s++at (?:[^\\s/(]*+/){0,2}(?:org\\.junit|junit|net\\.jqwik|dev\\.graft\\.testing\\.runner)\\..*");
  private static final Pattern JDK =
      Pattern.compile("\\s++at (?:[^\\s/(]*+/){0,2}(?:java|jdk|sun)\\..*");

  /** Drops the framework's frames, and the JDK's between them and the test. */
  static String trim(String trace) {
    List<String> kept = new ArrayList<>();
    boolean inFramework = false;
    for (String line : trace.lines().toList()) {
      if (FRAMEWORK.matcher(line).matches()) {
        inFramework = true;
        dropTrailingJdk(kept);
      } else if (!inFramework || !JDK.matcher(line).matches()) {
        inFramework = false;
        kept.add(line);
      }
    }
    dropTrailingJdk(kept); // newer JUnits take their own frames out, and leave these
    return String.join("\n", kept);
  }

  private static void dropTrailingJdk(List<String> lines) {
    while (!lines.isEmpty() && JDK.matcher(lines.get(lines.size() - 1)).matches()) {
      lines.remove(lines.size() - 1);
    }
  }

  /** The line of the test's own class at which it failed, or else the first in the solution. */
  public Optional<Location> placeOf(TestNode test) {
    List<SourceLinks.Link> links = linksFor(test).in(test.trace());
    return Stream.concat(
            links.stream().filter(link -> link.className().equals(test.className())),
            links.stream())
        .findFirst()
        .map(SourceLinks.Link::target);
  }

  /** The file of the test's class. */
  public Optional<Path> sourceOf(TestNode test) {
    String top = test.className().replaceFirst("\\$.*", "");
    return linksFor(test).source(top, top.substring(top.lastIndexOf('.') + 1) + ".java");
  }

  /** Finds the solution's places in what a test has printed. */
  public SourceLinks linksFor(TestNode test) {
    return new SourceLinks(solution, List.of(new Target(test.assembly(), Scope.TEST)));
  }
}
