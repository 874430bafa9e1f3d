package dev.graft.debugger.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.ArrayReference;
import com.sun.jdi.ClassLoaderReference;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the classes that a JVM has loaded to the files on this machine. Thread-safe. */
public final class Code {
  private final Optional<Solution> solution;
  private final Function<Target, Path> outputs;
  private final Supplier<List<Path>> jdks;
  private final Libraries libraries;
  private final Map<ReferenceType, Optional<Path>> sources = new ConcurrentHashMap<>();
  private final Map<ClassLoaderReference, List<Path>> loaderPaths = new ConcurrentHashMap<>();
  private final Map<Path, Set<String>> jarEntries = new ConcurrentHashMap<>();
  private final Map<String, Path> named = new ConcurrentHashMap<>();

  /**
   * {@code outputs} gives the folder that a target is built into, and {@code jdks} those that the
   * user has.
   */
  public Code(
      Optional<Solution> solution,
      Function<Target, Path> outputs,
      Supplier<List<Path>> jdks,
      Libraries libraries) {
    this.libraries = libraries;
    this.jdks = jdks;
    this.solution = solution;
    this.outputs = outputs;
  }

  public Libraries libraries() {
    return libraries;
  }

  /** Notes a file that a breakpoint names, for classes whose source lies in no source folder. */
  public void name(String sourcePath, Path file) {
    if (!file.equals(named.put(sourcePath, file))) {
      sources.clear();
    }
  }

  /** Such as {@code shop/Main.java}. Without debug information, it is guessed from the name. */
  public static String sourcePath(ReferenceType type) {
    String folder = type.name().substring(0, type.name().lastIndexOf('.') + 1).replace('.', '/');
    try {
      return folder + type.sourceName();
    } catch (AbsentInformationException e) {
      return folder + Jdi.simpleName(type.name()).replaceFirst("(?<=.)\\$.*", "") + ".java";
    }
  }

  public Optional<Path> source(ReferenceType type) {
    Optional<Path> known = sources.get(type);
    if (known == null) {
      known = find(type);
      sources.put(type, known);
    }
    return known;
  }

  private Optional<Path> find(ReferenceType type) {
    String path = sourcePath(type);
    Map<Target, Path> candidates = new LinkedHashMap<>();
    // The name comes from the program, and must not lead out of the source folders.
    if (solution.isPresent() && !path.contains("..") && !path.matches(".*[\\\\:\0].*")) {
      for (Target target : solution.get().targets()) {
        solution.get().sourceSet(target).sources().stream()
            .map(root -> root.folder().resolve(path.replaceFirst("^/+", "")))
            .filter(Files::isRegularFile)
            .findFirst()
            .ifPresent(file -> candidates.put(target, file));
      }
    }
    if (candidates.isEmpty()) {
      return Optional.ofNullable(named.get(path));
    }
    Optional<Path> origin = origin(type);
    if (origin.filter(this::isLibrary).isPresent()) {
      return Optional.ofNullable(named.get(path)).filter(file -> !candidates.containsValue(file));
    }
    return candidates.keySet().stream()
        .max(
            Comparator.comparingInt(
                target -> origin.map(place -> likeness(place, target)).orElse(0)))
        .map(candidates::get);
  }

  /** How sure it is that a jar or folder was built from a target. */
  private int likeness(Path origin, Target target) {
    Assembly assembly = solution.orElseThrow().assembly(target.assembly());
    if (isSame(origin, outputs.apply(target))) {
      return Integer.MAX_VALUE;
    } else if (target.scope() == Scope.MAIN && origin.endsWith(assembly.jarName())) {
      return Integer.MAX_VALUE - 1;
    }
    return origin.startsWith(assembly.folder()) ? assembly.folder().getNameCount() : 0;
  }

  private boolean isLibrary(Path origin) {
    return solution.stream()
        .flatMap(own -> own.assemblies().stream())
        .flatMap(assembly -> assembly.test().runtimePath().stream())
        .anyMatch(
            reference ->
                reference instanceof Reference.Library library
                    && Objects.equals(library.file().getFileName(), origin.getFileName())
                    && (origin.toString().endsWith(".jar") || isSame(origin, library.file())));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether the class is the solution's own, and no library's. */
  public boolean isOwn(ReferenceType type) {
    return solution.isEmpty()
        ? !Jdi.isOfTheJdk(type.name())
        : source(type).filter(file -> !outputsOf(file).isEmpty()).isPresent();
  }

  /** The jar or folder that a class was loaded from. */
  public Optional<Path> origin(ReferenceType type) {
    String file = type.name().replace('.', '/') + ".class";
    return pathOf(type.classLoader()).stream()
        .filter(
            entry ->
                Files.isDirectory(entry)
                    ? new File(entry.toFile(), file).isFile()
                    : jarEntries.computeIfAbsent(entry, Code::entriesOf).contains(file))
        .findFirst();
  }

  private static Set<String> entriesOf(Path jar) {
    try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(jar.toFile())) {
      return zip.stream().map(java.util.zip.ZipEntry::getName).collect(Collectors.toSet());
    } catch (IOException e) {
      return Set.of();
    }
  }

  /** What a loader and its parents read, followed by what the solution builds. */
  public List<Path> classPath(@Nullable ClassLoaderReference loader) {
    List<Path> path = new ArrayList<>(outputs());
    for (ObjectReference at = loader;
        at instanceof ClassLoaderReference own;
        at = Jdi.object(own, "parent").orElse(null)) {
      path.addAll(0, pathOf(own));
    }
    return path.stream().distinct().filter(Files::exists).toList();
  }

  /** Read from the loader's fields, since no method can run while a class is being prepared. */
  private List<Path> pathOf(@Nullable ClassLoaderReference loader) {
    if (loader == null) {
      return List.of();
    }
    return loaderPaths.computeIfAbsent(
        loader,
        key -> {
          List<Path> path = new ArrayList<>();
          Jdi.object(loader, "ucp")
              .flatMap(urls -> Jdi.object(urls, "path"))
              .flatMap(list -> Jdi.object(list, "elementData"))
              .filter(ArrayReference.class::isInstance)
              .map(array -> ((ArrayReference) array).getValues())
              .orElse(List.of())
              .forEach(
                  url -> {
                    if (url instanceof ObjectReference object
                        && Jdi.field(object, "path") instanceof StringReference text) {
                      fileOf(text.value()).ifPresent(path::add);
                    }
                  });
          return path;
        });
  }

  private static Optional<Path> fileOf(String urlPath) {
    try {
      return Optional.of(
          new File(java.net.URLDecoder.decode(urlPath.replace("+", "%2B"), UTF_8)).toPath());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Reading a JDK's classes runs a jar of that JDK, so a program's word for where it lies is not
   * enough.
   */
  public boolean isJdk(String home) {
    return fileOf(home)
        .filter(folder -> jdks.get().stream().anyMatch(known -> isSame(known, folder)))
        .isPresent();
  }

  /** The folders that the solution is built into. */
  public List<Path> outputs() {
    return solution.stream().flatMap(own -> own.targets().stream()).map(outputs).toList();
  }

  /** Those of them that a source file is built into. */
  public List<Path> outputsOf(Path source) {
    return solution.stream().flatMap(own -> own.targetsOf(source).stream()).map(outputs).toList();
  }
}
