package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Directories;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Solution;
import dev.graft.templates.api.Template;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values that a template takes from the place where it is used. */
final class Surroundings {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^\\s*package\\s+([\\p{L}\\d_$.]+)\\s*;");
  private static final int MAX_SEARCHED = 2000;

  private Surroundings() {}

  static Map<String, String> of(
      Template template, Path folder, Optional<Solution> into, Directories directories) {
    Map<String, String> values = new HashMap<>();
    Placeholders.BUILT_IN.forEach(name -> values.put(name, ""));
    values.put("graftHome", directories.install().toString().replace('\\', '/'));
    values.put("year", String.valueOf(Year.now(ZoneId.systemDefault())));
    Optional<Assembly> host = into.flatMap(solution -> assemblyAt(solution, folder));
    host.ifPresent(assembly -> values.put("assembly", assembly.name()));
    values.put(
        "release",
        host.or(() -> into.flatMap(solution -> solution.assemblies().stream().findFirst()))
            .map(assembly -> assembly.properties().get("release"))
            .orElse(String.valueOf(Runtime.version().feature())));
    into.ifPresent(
        solution ->
            values.put(
                "build",
                solution.assemblies().stream()
                        .anyMatch(assembly -> assembly.definition().endsWith("pom.xml"))
                    ? "maven"
                    : "plain"));
    if (template.kind() == Template.Kind.FILE) {
      values.put("package", packageOf(folder, host));
    } else if (template.kind() == Template.Kind.DEPLOYMENT) {
      into.ifPresent(
          solution ->
              findProgram(
                  Stream.concat(host.stream(), solution.assemblies().stream()).toList(), values));
    }
    return values;
  }

  static Stream<Path> sourceFolders(Assembly assembly) {
    return Stream.concat(assembly.main().sources().stream(), assembly.test().sources().stream())
        .map(FileSet::folder);
  }

  private static Optional<Assembly> assemblyAt(Solution solution, Path folder) {
    return solution.assemblies().stream()
        .filter(assembly -> sourceFolders(assembly).anyMatch(folder::startsWith))
        .findFirst()
        .or(
            () ->
                solution.assemblies().stream()
                    .filter(assembly -> folder.startsWith(assembly.folder()))
                    .max(Comparator.comparingInt(assembly -> assembly.folder().getNameCount())));
  }

  /** By the source folder that it lies in, or else by Maven's layout. */
  private static String packageOf(Path folder, Optional<Assembly> host) {
    Optional<Path> root =
        host.stream()
            .flatMap(Surroundings::sourceFolders)
            .filter(folder::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount));
    String path =
        root.map(sources -> sources.relativize(folder).toString())
            .orElse(folder.toString())
            .replace('\\', '/');
    Matcher layout = Pattern.compile(".*/src/\\w+/java/(.+)").matcher(path);
    return (root.isPresent() ? path : layout.matches() ? layout.group(1) : "").replace('/', '.');
  }

  static String packageIn(String source) {
    Matcher declared = PACKAGE.matcher(source);
    return declared.find() ? declared.group(1) : "";
  }

  /** The first class with a main method is only a proposal, so a look at the text will do. */
  private static void findProgram(List<Assembly> assemblies, Map<String, String> values) {
    assemblies.stream().findFirst().ifPresent(first -> values.put("assembly", first.name()));
    for (Assembly assembly : assemblies) {
      for (FileSet sources : assembly.main().sources()) {
        try (Stream<Path> files = Files.walk(sources.folder())) {
          for (Path file :
              files
                  .filter(found -> found.toString().endsWith(".java"))
                  .limit(MAX_SEARCHED)
                  .sorted()
                  .toList()) {
            String source = new String(Files.readAllBytes(file), UTF_8);
            if (source.contains("void main(")) {
              values.put("assembly", assembly.name());
              values.put(
                  "main",
                  (packageIn(source)
                          + "."
                          + String.valueOf(file.getFileName()).replace(".java", ""))
                      .replaceFirst("^\\.", ""));
              return;
            }
          }
        } catch (IOException | UncheckedIOException e) {
          // The user can name the class.
        }
      }
    }
  }
}
