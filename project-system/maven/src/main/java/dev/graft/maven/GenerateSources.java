package dev.graft.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.maven.api.Maven;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.BuildStep;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The build step that runs Maven for the modules whose generated sources are missing or stale. */
record GenerateSources(Maven maven, Directories directories) implements BuildStep {
  /**
   * Checkers and formatters run in the same phases, but must neither stop a build nor edit a
   * source.
   */
  private static final List<String> BYSTANDERS =
      List.of(
          "animal.sniffer",
          "checkstyle",
          "enforcer",
          "fmt",
          "formatter",
          "impsort",
          "license",
          "pmd",
          "rat",
          "sort",
          "spotbugs",
          "spotless",
          "spotless.apply",
          "spotless.check",
          "spring-javaformat");

  @Override
  public Optional<Report> run(Solution solution, List<Target> targets, Progress progress) {
    Map<Assembly, String> stale = new LinkedHashMap<>();
    for (String name : targets.stream().map(Target::assembly).distinct().toList()) {
      Assembly module = solution.assembly(name);
      if (module.properties().containsKey(Generators.PHASE)) {
        String inputs = inputs(solution, module);
        if (!recorded(module).equals(inputs + outputs(module))) {
          stale.put(module, inputs);
        }
      }
    }
    if (stale.isEmpty()) {
      return Optional.empty();
    }
    progress.update("Generating sources with Maven", -1);
    List<Assembly> modules = List.copyOf(stale.keySet());
    List<String> arguments = new ArrayList<>(arguments(modules));
    BYSTANDERS.forEach(plugin -> arguments.add("-D" + plugin + ".skip=true"));
    Report report = maven.run(solution, modules, arguments, line -> {}, progress);
    if (report.outcome() == Report.Outcome.DONE) {
      // The inputs as they were before: an edit while Maven ran may not have been seen.
      stale.forEach((module, inputs) -> record(module, inputs + outputs(module)));
    }
    return Optional.of(
        new Report(
            "Generate sources",
            report.outcome(),
            "mvn " + arguments.get(0),
            report.elapsed(),
            report.diagnostics(),
            List.of()));
  }

  private static List<String> arguments(List<Assembly> modules) {
    String phase =
        modules.stream()
            .map(module -> module.properties().getOrDefault(Generators.PHASE, ""))
            .max(Generators.phaseOrder())
            .orElseThrow();
    // Before its compile phase, Maven looks for a sibling in the repositories.
    boolean siblings =
        modules.stream()
            .flatMap(module -> module.main().compilePath().stream())
            .anyMatch(Reference.Built.class::isInstance);
    if (!siblings && !Generators.followsCompile(phase)) {
      return List.of(phase);
    }
    // Errors in the user's sources are for Graft's own compiler to tell.
    return List.of(
        Generators.followsCompile(phase) ? phase : "compile", "-Dmaven.compiler.failOnError=false");
  }

  /**
   * The POMs, what the generators name, and all under {@code src} that is no source or resource.
   */
  private static String inputs(Solution solution, Assembly module) {
    Set<Path> compiled = new HashSet<>();
    for (SourceSet set : List.of(module.main(), module.test())) {
      set.sources().forEach(files -> compiled.add(files.folder()));
      set.resources().forEach(group -> compiled.add(group.files().folder()));
    }
    CRC32C sum = new CRC32C();
    for (Path file : solution.definitions()) {
      if (module.folder().startsWith(Objects.requireNonNull(file.getParent()))
          || !file.endsWith("pom.xml")) {
        stamp(file, each -> true, true, sum);
      }
    }
    stamp(
        module.folder().resolve("src"),
        file -> compiled.stream().noneMatch(file::startsWith),
        true,
        sum);
    for (Path input : paths(module, Generators.INPUTS)) {
      stamp(input, file -> true, true, sum);
    }
    return sum.getValue() + " ";
  }

  /** By name alone, so that running Maven in a terminal does not make Graft run it too. */
  private static String outputs(Assembly module) {
    CRC32C sum = new CRC32C();
    for (Path output : paths(module, Generators.OUTPUTS)) {
      stamp(output, file -> file.toString().endsWith(".java"), false, sum);
    }
    return String.valueOf(sum.getValue());
  }

  private static void stamp(Path root, Predicate<Path> counts, boolean withContent, CRC32C sum) {
    if (!Files.exists(root)) {
      return;
    }
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(counts).filter(Files::isRegularFile).sorted().toList()) {
        sum.update(file.toString().getBytes(UTF_8));
        if (withContent) {
          try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw DiagnosticException.of(root, "read", Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw DiagnosticException.of(root, "read", e);
    }
  }

  private static List<Path> paths(Assembly module, String property) {
    return Stream.of(module.properties().getOrDefault(property, "").split(File.pathSeparator, -1))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }

  private Path recordOf(Assembly module) {
    return directories.cache().resolve("generated-1").resolve(Directories.keyOf(module.folder()));
  }

  private String recorded(Assembly module) {
    try {
      return Files.readString(recordOf(module));
    } catch (IOException e) {
      return "";
    }
  }

  private void record(Assembly module, String stamp) {
    try {
      AtomicFiles.write(recordOf(module), stamp.getBytes(UTF_8));
    } catch (IOException e) {
      throw DiagnosticException.of(recordOf(module), "write", e);
    }
  }
}
