package dev.graft.solution.build;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEvent;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import dev.graft.solution.env.InstalledJdks;
import dev.graft.solution.env.TrustedFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** A folder of plain assemblies, with a builder whose user directory lies beside it. */
final class Workspace {
  final Path folder;
  final Directories directories;
  final Builder builder;
  final Jdks jdks;
  final Trust trust;

  private final Map<String, Assembly> assemblies = new LinkedHashMap<>();

  Workspace(Path root) {
    this(root, "user's #dir");
  }

  Workspace(Path root, String user) {
    folder = root.resolve("my shop");
    directories = new Directories(root.resolve("install"), root.resolve(user));
    Settings settings = new MemorySettings();
    jdks = new InstalledJdks(settings);
    trust = new TrustedFolders(settings);
    builder = new SolutionBuilder(directories, new Unchanged(), jdks, trust, new NoAddins());
  }

  private static final class MemorySettings implements Settings {
    private final Map<String, String> values = new ConcurrentHashMap<>();

    @Override
    public Optional<String> get(String key) {
      return Optional.ofNullable(values.get(key));
    }

    @Override
    public void put(String key, String value) {
      values.compute(key, (same, old) -> value);
    }

    @Override
    public Subscription onChange(String keyPrefix, Runnable listener) {
      return () -> {};
    }
  }

  private final class Unchanged implements Solutions {
    @Override
    public List<Reference> libraries(Path folder, List<String> coordinates, Progress progress) {
      return List.of();
    }

    @Override
    public Optional<Solution> load(Path from, Progress progress) {
      return Optional.of(solution());
    }

    @Override
    public Optional<Solution> refresh(Path from, Progress progress) {
      return load(from, progress);
    }

    @Override
    public Subscription listen(Consumer<SolutionEvent> listener) {
      return () -> {};
    }

    @Override
    public List<String> definitionNames() {
      return List.of();
    }
  }

  private static final class NoAddins implements AddinTree {
    @Override
    public List<Codon> codons(String path) {
      return List.of();
    }

    @Override
    public <T> List<T> build(String path, Class<T> type, Lookup context) {
      return List.of();
    }

    @Override
    public String expand(String text) {
      return text;
    }

    @Override
    public Subscription onChange(String path, Runnable listener) {
      return () -> {};
    }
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

  /** Lets an assembly's tests use the classes and the tests of another. */
  Workspace testsUse(String name, String other) {
    Assembly old = assemblies.get(name);
    List<Reference> path = new ArrayList<>(built(name, other));
    path.add(new Reference.Built(new Target(other, Scope.TEST)));
    SourceSet test =
        new SourceSet(old.test().sources(), List.of(), path, path, CompilerOptions.DEFAULT);
    assemblies.put(
        name, new Assembly(name, old.folder(), old.definition(), old.main(), test, List.of()));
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
    return output(main(assembly));
  }

  Map<String, String> output(Target target) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (FileTree.Entry entry : FileTree.list(builder.output(solution(), target))) {
      files.put(entry.name(), HexFormat.of().formatHex(Files.readAllBytes(entry.file())));
    }
    return files;
  }
}
