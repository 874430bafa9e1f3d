package dev.graft.query.service;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.query.bytecode.ClassStore;
import dev.graft.query.model.Model;
import dev.graft.query.model.Origin;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What is to be read, as it is gathered from solutions, jars and folders. */
public final class Inputs {
  final List<Origin> origins = new ArrayList<>();
  final List<Diagnostic> gaps = new ArrayList<>();

  /** JaCoCo's reports in the places where Maven puts them. */
  final List<Path> reports = new ArrayList<>();

  /** The class path that all jars and folders share. */
  private final List<Path> loose = new ArrayList<>();

  /** Adds what the last build left. */
  public Inputs add(Solution solution, Builder builder) {
    for (Target target : solution.targets()) {
      Path output = builder.output(solution, target);
      Assembly assembly = solution.assembly(target.assembly());
      List<Path> sources =
          new ArrayList<>(
              solution.sourceSet(target).sources().stream().map(FileSet::folder).toList());
      if (!Files.isDirectory(output)) {
        if (sources.stream().anyMatch(Inputs::hasJava)) {
          gaps.add(
              Diagnostic.error(Location.of(assembly.definition()), target + " has not been built"));
        }
        continue;
      }
      List<Path> generated =
          new ArrayList<>(
              sources.stream().filter(folder -> isGenerated(assembly.folder(), folder)).toList());
      generated.add(builder.generatedSources(solution, target));
      sources.add(builder.generatedSources(solution, target));
      List<Path> classPath = List.of(output);
      try {
        classPath = builder.classpath(solution, target);
      } catch (DiagnosticException e) {
        gaps.add(e.diagnostic());
      }
      origins.add(
          new Origin(
              target.toString(),
              output,
              target.scope() == Scope.TEST,
              classPath,
              sources,
              generated));
      Path report =
          assembly
              .folder()
              .resolve("target")
              .resolve("site")
              .resolve("jacoco")
              .resolve("jacoco.xml");
      if (Files.isRegularFile(report) && !reports.contains(report)) {
        reports.add(report);
      }
    }
    solution.problems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .forEach(gaps::add);
    return this;
  }

  private static boolean isGenerated(Path assembly, Path folder) {
    return folder.startsWith(assembly)
        && StreamSupport.stream(assembly.relativize(folder).spliterator(), false)
            .anyMatch(name -> name.toString().startsWith("generated"));
  }

  private static boolean hasJava(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.toString().endsWith(".java"));
    } catch (IOException | UncheckedIOException e) {
      return Files.exists(folder);
    }
  }

  /**
   * Adds a jar, a folder of classes, or the jars in a folder that has no classes.
   *
   * @throws DiagnosticException if it is none of those
   */
  public Inputs add(Path input) {
    for (Path each : expand(input)) {
      if (!loose.contains(each)) {
        loose.add(each);
        origins.add(Origin.of(each, loose));
      }
    }
    return this;
  }

  /** Adds third-party code for the jars and folders. They come first, so call this last. */
  public void addLibrary(Path library) {
    loose.addAll(expand(library));
  }

  /** A baseline's jars name no libraries, and its types must not lose their supertypes for that. */
  void borrowLibraries(Model newer) {
    loose.addAll(newer.libraries());
  }

  private static List<Path> expand(Path input) {
    try (ClassStore store = new ClassStore(input)) {
      if (!Files.isDirectory(input) || !store.classFiles().isEmpty()) {
        return List.of(input);
      }
      List<Path> jars =
          store.files().stream()
              .filter(name -> name.endsWith(".jar") || name.endsWith(".jmod"))
              .map(input::resolve)
              .toList();
      if (jars.isEmpty()) {
        throw new DiagnosticException(
            Location.of(input),
            "this folder holds no classes or jars; name a solution's folder, a jar, or where the classes are");
      }
      return jars;
    } catch (IOException e) {
      throw DiagnosticException.of(input, "read", e);
    }
  }

  public void addGap(Diagnostic gap) {
    gaps.add(gap);
  }

  Model read(Progress progress) {
    Model model = Model.read(origins, progress);
    gaps.addAll(model.gaps());
    if (model.assemblies().isEmpty()) {
      throw gaps.isEmpty()
          ? new DiagnosticException(
              origins.isEmpty() ? null : Location.of(origins.get(0).classes()),
              "there are no classes to read")
          : new DiagnosticException(gaps.get(0).location(), gaps.get(0).message());
    }
    return model;
  }
}
