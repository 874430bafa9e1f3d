package dev.graft.solution.format;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Makes the deployments of a solution file, and finds what their items stand for. */
final class DeploymentReader {
  /** A deployment's element, and the solution folders around it. */
  record Declared(XmlElement element, List<String> folder) {}

  private static final List<String> KINDS =
      List.of(Item.ASSEMBLY, Item.MAVEN, Item.JAR, Item.FILE, Item.FOLDER, Item.DEPLOYMENT);

  private final Path folder;
  private final Map<String, Assembly> assemblies = new LinkedHashMap<>();
  private final Map<String, Declared> declared;
  private final Sources sources;

  DeploymentReader(
      Path folder, List<Assembly> assemblies, Map<String, Declared> declared, Sources sources) {
    this.folder = folder;
    this.declared = declared;
    this.sources = sources;
    assemblies.forEach(assembly -> this.assemblies.put(assembly.name(), assembly));
  }

  List<Deployment> read() {
    List<Deployment> all = new ArrayList<>();
    declared.forEach((name, deployment) -> all.add(deployment(name, deployment)));
    return all;
  }

  private Deployment deployment(String name, Declared deployment) {
    XmlElement element = deployment.element();
    List<Diagnostic> problems = new ArrayList<>();
    Map<Coordinates, Reference> libraries = libraries(element);
    List<DeployLocation> locations = new ArrayList<>();
    for (XmlElement location : Values.children(element, "Location")) {
      List<Item> items = new ArrayList<>();
      for (XmlElement item : Values.children(location, "Item")) {
        Values.attempt(problems, () -> items.add(item(item, name, libraries)));
      }
      Values.attempt(
          problems,
          () -> {
            String path = Values.required(location, "path").replace('\\', '/');
            boolean archive =
                location.flag("archive") || path.toLowerCase(Locale.ROOT).endsWith(".zip");
            locations.add(new DeployLocation(path, archive, items, location.location()));
          });
    }
    for (XmlElement stray : Values.children(element, "Item")) {
      problems.add(Diagnostic.error(stray.location(), "an <Item> belongs inside a <Location>"));
    }
    List<RunSettings> run = new ArrayList<>();
    for (XmlElement settings : Values.children(element, "Run")) {
      Values.attempt(problems, () -> run.add(run(settings)));
    }
    return new Deployment(
        name,
        Values.text(element, "main"),
        deployment.folder(),
        locations,
        run.isEmpty() ? RunSettings.NONE : run.get(0),
        element.attributes(),
        element.location(),
        problems);
  }

  private static RunSettings run(XmlElement run) {
    Map<String, String> environment = new LinkedHashMap<>();
    for (XmlElement variable : Values.children(run, "Variable")) {
      environment.put(Values.required(variable, "name"), variable.attribute("value").orElse(""));
    }
    try {
      return new RunSettings(
          RunSettings.split(Values.text(run, "arguments")),
          RunSettings.split(Values.text(run, "jvmOptions")),
          environment,
          Values.text(run, "dir"),
          Values.text(run, "jdk"));
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(run.location(), "in <Run>, " + e.getMessage(), e);
    }
  }

  private Item item(XmlElement element, String owner, Map<Coordinates, Reference> libraries) {
    List<String> known = KINDS.stream().filter(element.attributes()::containsKey).toList();
    if (element.attributes().isEmpty() || known.size() > 1) {
      throw new DiagnosticException(
          element.location(), "<Item> needs one of the attributes " + String.join(", ", KINDS));
    }
    String kind = known.isEmpty() ? element.attributes().keySet().iterator().next() : known.get(0);
    String value = Values.required(element, kind);
    Optional<Reference> reference =
        switch (kind) {
          case Item.ASSEMBLY ->
              Optional.of(
                  assemblies.containsKey(value)
                      ? new Reference.Built(new Target(value, Scope.MAIN))
                      : Values.missing(
                          value, element, Values.noSuch(kind, value, assemblies.keySet())));
          case Item.MAVEN -> Optional.of(library(value, element, libraries));
          case Item.JAR ->
              Optional.of(Values.jar(folder, Values.path(folder, element, kind), element));
          case Item.FILE, Item.FOLDER -> loose(kind, value, element);
          case Item.DEPLOYMENT -> nested(value, owner, element);
          default -> Optional.empty();
        };
    boolean path = kind.equals(Item.JAR) || kind.equals(Item.FILE) || kind.equals(Item.FOLDER);
    return new Item(
        kind,
        path ? value.replace('\\', '/') : value,
        element.attributes(),
        element.location(),
        reference);
  }

  private Optional<Reference> loose(String kind, String value, XmlElement element) {
    Path path = Values.path(folder, element, kind);
    if (!Files.exists(path)) {
      return Optional.of(
          Values.missing(value, element, "the " + kind + " " + value + " does not exist"));
    }
    return Files.isDirectory(path) == kind.equals(Item.FOLDER)
        ? Optional.empty()
        : Optional.of(Values.missing(value, element, value + " is not a " + kind));
  }

  private Optional<Reference> nested(String name, String owner, XmlElement element) {
    if (!declared.containsKey(name)) {
      return Optional.of(
          Values.missing(name, element, Values.noSuch(Item.DEPLOYMENT, name, declared.keySet())));
    }
    Map<String, String> chains = new HashMap<>(Map.of(name, owner + " -> " + name));
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty() && !chains.containsKey(owner)) {
      String at = open.remove();
      Declared outer = declared.get(at);
      for (String inner :
          outer == null ? List.<String>of() : held(outer.element(), Item.DEPLOYMENT)) {
        if (chains.putIfAbsent(inner, chains.get(at) + " -> " + inner) == null) {
          open.add(inner);
        }
      }
    }
    return Optional.ofNullable(chains.get(owner))
        .map(cycle -> Values.missing(name, element, "the deployments form a cycle: " + cycle));
  }

  /**
   * The libraries that items may mean, with and without their versions. Those of the deployment's
   * own assemblies come first, and among them those of an assembly that no other one needs.
   */
  private Map<Coordinates, Reference> libraries(XmlElement deployment) {
    List<Assembly> held =
        held(deployment, Item.ASSEMBLY).stream()
            .map(assemblies::get)
            .filter(Objects::nonNull)
            .toList();
    Set<String> needed = new HashSet<>();
    held.forEach(
        assembly ->
            assembly.main().runtimePath().forEach(reference -> needed.add(reference.name())));
    List<Reference> candidates = new ArrayList<>();
    held.stream()
        .sorted(Comparator.comparing(assembly -> needed.contains(assembly.name())))
        .forEach(assembly -> candidates.addAll(assembly.main().runtimePath()));
    held.forEach(assembly -> candidates.addAll(assembly.test().runtimePath()));
    assemblies.values().forEach(assembly -> candidates.addAll(assembly.test().runtimePath()));
    Map<Coordinates, Reference> libraries = new HashMap<>();
    for (Reference reference : new LinkedHashSet<>(candidates)) {
      Coordinates.parse(reference.name())
          .ifPresent(
              library -> {
                libraries.putIfAbsent(library, reference);
                libraries.putIfAbsent(library.withoutVersion(), reference);
              });
    }
    return libraries;
  }

  private Reference library(
      String value, XmlElement element, Map<Coordinates, Reference> libraries) {
    Coordinates wanted = Coordinates.parse(value).orElse(null);
    if (wanted == null) {
      return Values.missing(
          value,
          element,
          "'" + value + "' has neither the form group:artifact nor group:artifact:version");
    }
    Reference known = libraries.get(wanted);
    if (known != null) {
      return known;
    }
    if (wanted.version().isEmpty()) {
      return Values.missing(
          value, element, "no assembly uses " + value + "; remove this item, or give it a version");
    }
    return sources.libraries(List.of(new LibraryResolver.Wanted(value, "runtime"))).stream()
        .findFirst()
        .map(found -> Values.placed(found.reference(), element))
        .orElseGet(() -> Values.missing(value, element, value + " is no jar"));
  }

  private static List<String> held(XmlElement deployment, String kind) {
    return Values.children(deployment, "Location").stream()
        .flatMap(location -> Values.children(location, "Item").stream())
        .map(item -> Values.text(item, kind))
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
