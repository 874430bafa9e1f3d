package dev.graft.solution.build;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of plain assemblies, with a builder whose user directory lies beside it. */
final class Workspace {
  final Path folder;
  final Directories directories;
  final Builder builder;
  private final Map<String, Assembly> assemblies = new LinkedHashMap<>();

  Workspace(Path root) {
    folder = root.resolve("my shop");
    directories = new Directories(root.resolve("install"), root.resolve("user's #dir"));
    builder = new SolutionBuilder(directories);
  }

  static Target main(String assembly) {
    return new Target(assembly, Scope.MAIN);
  }

  static List<Reference> built(String... assemblies) {
    return Stream.of(assemblies).<Reference>map(name -> new Reference.Built(main(name))).toList();
  }

  /** Declares an assembly with the folders {@code src}, {@code res} and {@code test}. */
  Workspace assembly(String name, String... references) {
    return assembly(name, built(references), CompilerOptions.DEFAULT);
  }

  Workspace assembly(String name, List<Reference> path, CompilerOptions options) {
    Path home = folder.resolve(name);
    Resources resources =
        new Resources(FileSet.of(home.resolve("res")), "", Map.of("@version@", "1.$2 é"));
    SourceSet main =
        new SourceSet(
            List.of(FileSet.of(home.resolve("src"))), List.of(resources), path, path, options);
    SourceSet test =
        new SourceSet(
            List.of(FileSet.of(home.resolve("test"))),
            List.of(),
            built(name),
            built(name),
            CompilerOptions.DEFAULT);
    assemblies.put(
        name, new Assembly(name, home, home.resolve("definition"), main, test, List.of()));
    return this;
  }

  Solution solution() {
    return new Solution("shop", folder, List.copyOf(assemblies.values()), List.of(), List.of());
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Report build() {
    return builder.build(solution(), solution().targets(), Progress.NONE);
  }

  /** Builds, and tells what became of each target. */
  List<String> steps() {
    return build().steps().stream()
        .map(step -> (step.title() + " " + step.outcome() + " " + step.detail()).strip())
        .toList();
  }

  Path classes(String assembly) {
    return new Layout(directories, solution()).classes(main(assembly));
  }

  /** The files of an assembly's output, with their bytes. */
  Map<String, String> output(String assembly) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (FileTree.Entry entry : FileTree.list(classes(assembly))) {
      files.put(entry.name(), HexFormat.of().formatHex(Files.readAllBytes(entry.file())));
    }
    return files;
  }
}
