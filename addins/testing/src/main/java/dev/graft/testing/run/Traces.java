package dev.graft.testing.run;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the stack traces of failed tests. */
public record Traces(Solution solution) {
  private static final Pattern FRAME =
      Pattern.compile(
          "^\\s++at (?:[^\\s/(]*+/){0,2}([^\\s/(]+)\\.[^\\s.(]++\\((([^\\s/\\\\():]++):(\\d{1,9}))\\)");
  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "\\s++at (?:[^\\s/(]*+/){0,2}(?:org\\.junit|junit|net\\.jqwik|dev\\.graft\\.testing\\.runner)\\..*");
  private static final Pattern JDK =
      Pattern.compile("\\s++at (?:[^\\s/(]*+/){0,2}(?:java|jdk|sun)\\..*");

  /** The part of a line that names a place in the solution. */
  public record Link(int start, int end, String className, Location target) {}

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

  public Optional<Link> link(TestNode test, String line) {
    Matcher frame = FRAME.matcher(line);
    if (!frame.find()) {
      return Optional.empty();
    }
    return source(test, frame.group(1), frame.group(3))
        .map(
            file ->
                new Link(
                    frame.start(2),
                    frame.end(2),
                    frame.group(1),
                    new Location(file, Integer.parseInt(frame.group(4)), 1)));
  }

  /** The line of the test's own class at which it failed, or else the first in the solution. */
  public Optional<Location> placeOf(TestNode test) {
    List<Link> links = test.trace().lines().flatMap(line -> link(test, line).stream()).toList();
    return Stream.concat(
            links.stream().filter(link -> link.className().equals(test.className())),
            links.stream())
        .findFirst()
        .map(Link::target);
  }

  /** The file of the test's class. */
  public Optional<Path> sourceOf(TestNode test) {
    String top = test.className().replaceFirst("\\$.*", "");
    return source(test, top, top.substring(top.lastIndexOf('.') + 1) + ".java");
  }

  /** In class path order, so that of two classes with one name it finds the one that ran. */
  private Optional<Path> source(TestNode test, String className, String fileName) {
    Target own = new Target(test.assembly(), Scope.TEST);
    String path =
        className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/') + fileName;
    Stream<Target> used =
        solution.sourceSet(own).runtimePath().stream()
            .filter(Reference.Built.class::isInstance)
            .map(built -> ((Reference.Built) built).target());
    return Stream.concat(Stream.of(own), used)
        .flatMap(target -> solution.sourceSet(target).sources().stream())
        .map(files -> new File(files.folder().toFile(), path))
        .filter(File::isFile)
        .findFirst()
        .map(File::toPath);
  }
}
