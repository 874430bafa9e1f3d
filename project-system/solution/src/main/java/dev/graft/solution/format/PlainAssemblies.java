package dev.graft.solution.format;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes the assemblies that a solution file declares itself, each after those that it needs. */
final class PlainAssemblies {
  /** Far above real use, and well within the stack. */
  private static final int MAX_DEPTH = 500;

  private final Path folder;
  private final Map<String, XmlElement> declared;
  private final Map<String, Assembly> done;
  private final Sources sources;
  private final List<String> trail = new ArrayList<>();

  PlainAssemblies(
      Path folder,
      Map<String, XmlElement> declared,
      Map<String, Assembly> imported,
      Sources sources) {
    this.folder = folder;
    this.declared = declared;
    this.done = new HashMap<>(imported);
    this.sources = sources;
  }

  Assembly assembly(String name) {
    Assembly assembly = done.get(name);
    if (assembly == null) {
      trail.add(name);
      assembly = read(name, Objects.requireNonNull(declared.get(name)));
      trail.remove(trail.size() - 1);
      done.put(name, assembly);
    }
    return assembly;
  }

  private Assembly read(String name, XmlElement element) {
    List<Diagnostic> problems = new ArrayList<>();
    ClassPaths paths = new ClassPaths();
    ClassPaths processors = new ClassPaths();
    List<FileSet> searched = fileSets(element, "ReferencePath", problems);
    for (XmlElement reference : Values.children(element, "Reference")) {
      boolean processor = Values.text(reference, "scope").equals("processor");
      Values.attempt(
          problems,
          () ->
              refer(
                  reference,
                  processor ? "runtime" : scope(reference),
                  searched,
                  processor ? processors : paths));
    }
    paths.complete(sources);
    processors.complete(sources);
    CompilerOptions compiler = compiler(element, processors.runtime(), problems);
    List<FileSet> code = fileSets(element, "Sources", problems);
    List<Reference> test =
        new ArrayList<>(List.of(new Reference.Built(new Target(name, Scope.MAIN))));
    test.addAll(paths.all());
    SourceSet main =
        new SourceSet(
            code,
            resources(element, "Resources", problems),
            paths.compile(),
            paths.runtime(),
            compiler);
    SourceSet tests =
        new SourceSet(
            fileSets(element, "Tests", problems),
            resources(element, "TestResources", problems),
            test,
            test,
            compiler);
    String jarName = jarName(name, element, problems);
    return new Assembly(
        name,
        home(code),
        element.location().file(),
        main,
        tests,
        problems,
        jarName,
        paths.needs(),
        element.attributes(),
        searched.stream().map(FileSet::folder).toList());
  }

  private static String scope(XmlElement reference) {
    String scope = Values.text(reference, "scope");
    if (!List.of("", "compile", "runtime", "provided", "test").contains(scope)) {
      throw new DiagnosticException(
          reference.location(),
          "the scope '" + scope + "' is none of compile, runtime, provided, test and processor");
    }
    return scope.isEmpty() ? "compile" : scope;
  }

  private void refer(XmlElement reference, String scope, List<FileSet> searched, ClassPaths paths) {
    List<String> kinds =
        Stream.of(Item.ASSEMBLY, Item.MAVEN, Item.JAR)
            .filter(reference.attributes()::containsKey)
            .toList();
    if (kinds.size() != 1) {
      throw new DiagnosticException(
          reference.location(),
          "<Reference> needs one of the attributes 'assembly', 'maven' and 'jar'");
    }
    String value = Values.required(reference, kinds.get(0));
    switch (kinds.get(0)) {
      case Item.ASSEMBLY -> referToAssembly(value, reference, scope, paths);
      case Item.MAVEN -> {
        if (Coordinates.parse(value).filter(library -> !library.version().isEmpty()).isEmpty()) {
          throw new DiagnosticException(
              reference.location(),
              "'" + value + "' does not have the form group:artifact:version");
        }
        paths.addLibrary(new LibraryResolver.Wanted(value, scope), reference);
      }
      default -> {
        Path own = Values.path(folder, reference, Item.JAR);
        Path found =
            Stream.concat(
                    Stream.of(own),
                    searched.stream()
                        .map(files -> Values.path(files.folder(), reference, Item.JAR)))
                .filter(Files::exists)
                .findFirst()
                .orElse(own);
        paths.add(Values.jar(folder, found, reference), scope);
      }
    }
  }

  private void referToAssembly(String name, XmlElement reference, String scope, ClassPaths paths) {
    String problem;
    if (trail.contains(name)) {
      problem =
          "the references form a cycle: "
              + String.join(" -> ", trail.subList(trail.indexOf(name), trail.size()))
              + " -> "
              + name;
    } else if (!declared.containsKey(name) && !done.containsKey(name)) {
      Set<String> known = new TreeSet<>(declared.keySet());
      known.addAll(done.keySet());
      problem = Values.noSuch("assembly", name, known);
    } else if (trail.size() >= MAX_DEPTH) {
      problem = "the references are nested deeper than " + MAX_DEPTH;
    } else {
      paths.addAssembly(assembly(name), scope);
      return;
    }
    paths.add(Values.missing(name, reference, problem), scope);
  }

  private List<FileSet> fileSets(XmlElement assembly, String tag, List<Diagnostic> problems) {
    List<FileSet> sets = new ArrayList<>();
    for (XmlElement element : Values.children(assembly, tag)) {
      Values.attempt(
          problems,
          () ->
              sets.add(
                  new FileSet(
                      Values.path(folder, element, "dir"),
                      element.list("include"),
                      element.list("exclude"))));
    }
    return sets;
  }

  private List<Resources> resources(XmlElement assembly, String tag, List<Diagnostic> problems) {
    return fileSets(assembly, tag, problems).stream()
        .map(files -> new Resources(files, "", Map.of()))
        .toList();
  }

  private static CompilerOptions compiler(
      XmlElement element, List<Reference> processors, List<Diagnostic> problems) {
    List<String> arguments = new ArrayList<>(CompilerOptions.DEFAULT.arguments());
    String release = Values.text(element, "release");
    if (release.matches("\\d{1,3}")) {
      arguments.addAll(List.of("--release", release));
    } else if (!release.isEmpty()) {
      problems.add(
          Diagnostic.error(
              element.location(), "the release '" + release + "' is no number, such as 17"));
    }
    try {
      arguments.addAll(RunSettings.split(Values.text(element, "compilerOptions")));
    } catch (IllegalArgumentException e) {
      problems.add(Diagnostic.error(element.location(), "in compilerOptions, " + e.getMessage()));
    }
    Charset encoding = CompilerOptions.DEFAULT.encoding();
    String named = Values.text(element, "encoding");
    try {
      encoding = named.isEmpty() ? encoding : Charset.forName(named);
    } catch (IllegalArgumentException e) {
      problems.add(Diagnostic.error(element.location(), "Java knows no encoding '" + named + "'"));
    }
    return new CompilerOptions(encoding, arguments, processors);
  }

  private static String jarName(String name, XmlElement element, List<Diagnostic> problems) {
    String given = Values.text(element, "jar");
    String jar = given.isEmpty() ? name : given;
    if (jar.chars().anyMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)) {
      problems.add(
          Diagnostic.error(
              element.location(),
              "'"
                  + jar
                  + "' cannot be the name of a jar: it may hold none of / \\ : * ? \" < > |"));
    }
    return given.toLowerCase(Locale.ROOT).endsWith(".jar") ? jar : jar + ".jar";
  }

  /** The folder above its first sources, or above {@code src} in Maven's layout. */
  private Path home(List<FileSet> code) {
    Path home = code.isEmpty() ? folder : code.get(0).folder();
    for (int up = home.endsWith("src/main/java") ? 3 : 1; up > 0 && !home.equals(folder); up--) {
      home = Objects.requireNonNullElse(home.getParent(), home);
    }
    return home;
  }
}
