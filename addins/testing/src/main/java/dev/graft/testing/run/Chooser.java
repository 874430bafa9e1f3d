package dev.graft.testing.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.TestSettings;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a {@link Selection} into what the JVMs of one assembly are asked for. */
record Chooser(Assembly assembly, Selection selection) {
  private static final List<String> DEFAULT_INCLUDES =
      List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");

  /** Whether the assembly may have any of the tests. It is asked before the build. */
  boolean concerns() {
    if (selection instanceof Selection.Earlier earlier) {
      return earlier.ids().containsKey(assembly.name());
    } else if (selection instanceof Selection.Member member) {
      return roots().anyMatch(member.source()::startsWith);
    } else if (selection instanceof Selection.Under under) {
      return roots()
          .anyMatch(root -> under.path().startsWith(root) || root.startsWith(under.path()));
    }
    String named =
        selection instanceof Selection.All all
            ? all.assembly()
            : ((Selection.Matching) selection).assembly();
    return roots().findAny().isPresent()
        && (named.isEmpty() ? !TestSettings.of(assembly).skipped() : named.equals(assembly.name()));
  }

  private Stream<Path> roots() {
    return assembly.test().sources().stream().map(FileSet::folder).filter(Files::isDirectory);
  }

  /** One request for each JVM; none if the built classes in {@code output} hold no such test. */
  List<List<String>> requests(Path output) {
    TestSettings settings = TestSettings.of(assembly);
    List<String> common = new ArrayList<>();
    settings.parameters().forEach((name, value) -> common.add(line("parameter", name, value)));
    List<String> chosen;
    if (selection instanceof Selection.Earlier earlier) {
      earlier
          .ids()
          .getOrDefault(assembly.name(), List.of())
          .forEach(id -> common.add(line(id.startsWith("[") ? "id" : "class", id)));
      return List.of(common);
    } else if (selection instanceof Selection.Member member) {
      chosen = List.of(member.className());
      if (!member.method().isEmpty()) {
        common.add(line("method", Pattern.quote(member.className() + "#" + member.method())));
      }
    } else {
      chosen = choose(classesIn(output), settings, common);
      settings.tags().forEach(tag -> common.add(line("tag", tag)));
      settings.excludedTags().forEach(tag -> common.add(line("not-tag", tag)));
    }
    Stream<List<String>> groups =
        settings.jvmPerClass()
            ? chosen.stream().map(List::of)
            : Stream.of(chosen).filter(all -> !all.isEmpty());
    return groups
        .map(
            names ->
                Stream.concat(common.stream(), names.stream().map(name -> line("class", name)))
                    .toList())
        .toList();
  }

  private List<String> choose(List<String> classes, TestSettings settings, List<String> request) {
    if (selection instanceof Selection.Matching matching) {
      String[] globs = matching.glob().split("#", 2);
      if (globs.length > 1) {
        request.add(line("method", ".*#" + glob(globs[1])));
      }
      Predicate<String> matches =
          Pattern.compile("(?:.*[.$])?" + glob(globs[0].isEmpty() ? "*" : globs[0]))
              .asMatchPredicate();
      // A nested class runs with the class around it, or when it is named and that one is not.
      return classes.stream()
          .filter(
              name ->
                  matches.test(name)
                      && (!name.contains("$")
                          || !matches.test(name.substring(0, name.indexOf('$')))))
          .toList();
    }
    Stream<String> counted = classes.stream().filter(isTest(settings));
    if (selection instanceof Selection.Under under && roots().anyMatch(under.path()::startsWith)) {
      Predicate<String> below =
          name ->
              roots()
                  .anyMatch(
                      root ->
                          root.resolve(name.replaceFirst("\\$.*", "").replace('.', '/') + ".java")
                              .startsWith(under.path()));
      return (Files.isDirectory(under.path())
              ? counted
              : classes.stream().filter(name -> !name.contains("$")))
          .filter(below)
          .toList();
    }
    return counted.toList();
  }

  /** By Surefire's rules: without excludes of its own, a project leaves out nested classes. */
  static Predicate<String> isTest(TestSettings settings) {
    List<String> includes =
        settings.includes().stream().filter(pattern -> !pattern.startsWith("!")).toList();
    Stream<String> negated =
        settings.includes().stream()
            .filter(pattern -> pattern.startsWith("!"))
            .map(pattern -> pattern.substring(1));
    Predicate<String> included = anyOf((includes.isEmpty() ? DEFAULT_INCLUDES : includes).stream());
    Predicate<String> excluded =
        anyOf(
            Stream.concat(
                negated,
                settings.excludes().isEmpty()
                    ? Stream.of("**/*$*")
                    : settings.excludes().stream()));
    return name -> included.and(excluded.negate()).test(name.replace('.', '/') + ".class");
  }

  private static Predicate<String> anyOf(Stream<String> patterns) {
    List<Pattern> all = patterns.map(Chooser::pattern).toList();
    return file -> all.stream().anyMatch(pattern -> pattern.matcher(file).matches());
  }

  private static Pattern pattern(String written) {
    if (written.startsWith("%regex[") && written.endsWith("]")) {
      try {
        return Pattern.compile(written.substring("%regex[".length(), written.length() - 1));
      } catch (PatternSyntaxException e) {
        throw new DiagnosticException(
            null, "the test pattern " + written + " is malformed: " + e.getDescription(), e);
      }
    }
    String path =
        written
            .replace('\\', '/')
            .replaceFirst("\\.(java|class|\\*)$", "")
            .replace('.', '/')
            .replaceFirst("/$", "/**");
    StringBuilder regex = new StringBuilder("(?:.*/)?");
    for (String part : path.split("/", -1)) {
      regex.append(part.equals("**") ? "(?:.*/)?" : glob(part) + "/");
    }
    return Pattern.compile(
        path.endsWith("**") ? regex + ".*" : regex.substring(0, regex.length() - 1) + "\\.class");
  }

  private static String glob(String glob) {
    return glob.replaceAll("\\*+", "*")
        .codePoints()
        .mapToObj(
            c -> c == '*' ? "[^./]*" : c == '?' ? "[^./]" : Pattern.quote(Character.toString(c)))
        .collect(Collectors.joining());
  }

  private static List<String> classesIn(Path output) {
    if (!Files.isDirectory(output)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(output)) {
      return files
          .map(file -> output.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".class") && !name.matches(".*(-|\\$\\d).*"))
          .map(name -> name.substring(0, name.length() - ".class".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw DiagnosticException.of(output, "list", e);
    }
  }

  private static String line(String word, String... values) {
    return Stream.of(values)
        .map(value -> Base64.getEncoder().encodeToString(value.getBytes(StandardCharsets.UTF_8)))
        .collect(Collectors.joining(" ", word + " ", ""));
  }
}
