package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Solution;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the elements of a solution file, and keeps the names and paths in them in step. */
record SolutionFile(Path folder, Tag root) {
  private static final Map<String, List<String>> PATHS =
      Map.of(
          "Maven",
          List.of("pom"),
          "Project",
          List.of("file"),
          "Reference",
          List.of(Item.JAR),
          "Item",
          List.of(Item.JAR, Item.FILE, Item.FOLDER));
  private static final List<String> DIRECTORIES =
      List.of("Sources", "Resources", "Tests", "TestResources", "ReferencePath");

  static String tagOf(Edits.Role role) {
    return switch (role) {
      case SOURCES -> "Sources";
      case RESOURCES -> "Resources";
      case TESTS -> "Tests";
      case TEST_RESOURCES -> "TestResources";
      case REFERENCE_PATH -> "ReferencePath";
    };
  }

  /** The element at an address; its absence is an error. */
  Tag get(Address address) {
    return find(address)
        .orElseThrow(
            () ->
                refusal(
                    "there is no "
                        + address.kind().name().toLowerCase(Locale.ROOT)
                        + " '"
                        + address.name()
                        + "'"));
  }

  Optional<Tag> find(Address address) {
    List<String> names = address.names();
    Stream<Tag> found =
        switch (address.kind()) {
          case SOLUTION -> Stream.of(root);
          case FOLDER -> folders(names);
          case ASSEMBLY -> named("Assembly", address.owner());
          case DEPLOYMENT -> named("Deployment", address.owner());
          case LOCATION -> locations(address);
          case ITEM ->
              locations(address)
                  .flatMap(location -> location.children("Item").stream())
                  .filter(
                      item ->
                          item.get(names.get(2))
                              .replace('\\', '/')
                              .equals(address.name().replace('\\', '/')));
          case REFERENCE ->
              named("Assembly", address.owner())
                  .flatMap(assembly -> assembly.children("Reference").stream())
                  .filter(reference -> refersTo(reference, address.name()));
          case DIRECTORY ->
              named("Assembly", address.owner())
                  .flatMap(assembly -> assembly.children().stream())
                  .filter(
                      child ->
                          DIRECTORIES.contains(child.name())
                              && resolve(child.get("dir"))
                                  .equals(Optional.of(Path.of(address.name()))));
          case FILE -> Stream.empty();
        };
    return found.findFirst();
  }

  /** The solution or one of its folders. */
  Tag container(Address address) {
    if (address.kind() != Address.Kind.SOLUTION && address.kind() != Address.Kind.FOLDER) {
      throw refusal("'" + address.name() + "' is no solution folder");
    }
    return get(address);
  }

  /** The elements of this name, in the solution and all its folders. */
  Stream<Tag> all(String tag) {
    return within(root, tag);
  }

  static Stream<Tag> within(Tag container, String tag) {
    return container.children().stream()
        .flatMap(
            child ->
                child.name().equals("Folder")
                    ? within(child, tag)
                    : Stream.of(child).filter(own -> own.name().equals(tag)));
  }

  /** The references and items that name this assembly or deployment. */
  List<Tag> uses(String kind, String name) {
    return parts()
        .filter(
            part ->
                List.of("Reference", "Item").contains(part.name()) && part.get(kind).equals(name))
        .toList();
  }

  /** The element that brings in the project to which this definition belongs. */
  Optional<Tag> projectOf(Path definition) {
    return Stream.concat(all("Maven"), all("Project"))
        .filter(project -> homeOf(project).filter(definition::startsWith).isPresent())
        .max(Comparator.comparing(project -> homeOf(project).orElseThrow().getNameCount()));
  }

  boolean hasProject(Path definition) {
    return projectOf(definition)
        .flatMap(this::homeOf)
        .equals(Optional.ofNullable(definition.getParent()));
  }

  void addProject(Tag parent, Path definition) {
    boolean pom = PomEdits.isPom(definition);
    parent.add(pom ? "Maven" : "Project").set(pom ? "pom" : "file", written(definition));
  }

  /** Points all paths at or below {@code from} to their new place. */
  void follow(Path from, Path to) {
    parts()
        .forEach(
            part -> {
              List<String> attributes =
                  DIRECTORIES.contains(part.name())
                      ? List.of("dir")
                      : PATHS.getOrDefault(part.name(), List.of());
              for (String attribute : attributes) {
                resolve(part.get(attribute))
                    .filter(path -> path.startsWith(from))
                    .ifPresent(
                        path -> part.set(attribute, written(to.resolve(from.relativize(path)))));
              }
            });
  }

  /** From the solution's folder and with forward slashes, so that it holds on other machines. */
  String written(Path path) {
    Path whole = folder.resolve(path).normalize();
    boolean near =
        Objects.equals(whole.getRoot(), folder.getRoot())
            && whole.startsWith(Objects.requireNonNullElse(folder.getParent(), folder));
    String text =
        (near ? folder.relativize(whole) : whole).toString().replace(File.separatorChar, '/');
    return text.isEmpty() ? "." : text;
  }

  DiagnosticException refusal(String message) {
    return new DiagnosticException(Location.of(folder.resolve(Solution.FILE_NAME)), message);
  }

  private Optional<Path> homeOf(Tag project) {
    return resolve(project.get(project.name().equals("Maven") ? "pom" : "file"))
        .map(Path::getParent);
  }

  private Stream<Tag> parts() {
    Stream<Tag> items =
        all("Deployment")
            .flatMap(deployment -> deployment.children("Location").stream())
            .flatMap(location -> location.children().stream());
    return Stream.of(
            all("Maven"),
            all("Project"),
            all("Assembly").flatMap(assembly -> assembly.children().stream()),
            items)
        .flatMap(Function.identity());
  }

  private Optional<Path> resolve(String written) {
    try {
      return written.isEmpty()
          ? Optional.empty()
          : Optional.of(folder.resolve(written.replace('\\', '/')).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private boolean refersTo(Tag reference, String name) {
    Optional<Coordinates> library =
        Coordinates.parse(reference.get(Item.MAVEN)).map(Coordinates::withoutVersion);
    if (library.isPresent()) {
      return library.equals(Coordinates.parse(name).map(Coordinates::withoutVersion));
    }
    String jar = reference.get(Item.JAR);
    Stream<String> searched =
        reference.parent().children("ReferencePath").stream()
            .map(path -> path.get("dir") + "/" + jar);
    return reference.get(Item.ASSEMBLY).equals(name)
        || (!jar.isEmpty()
            && Stream.concat(Stream.of(jar), searched)
                .map(this::resolve)
                .anyMatch(resolve(name)::equals));
  }

  private Stream<Tag> folders(List<String> path) {
    Stream<Tag> found = Stream.of(root);
    for (String name : path) {
      found =
          found
              .flatMap(outer -> outer.children("Folder").stream())
              .filter(inner -> inner.get("name").equals(name));
    }
    return found;
  }

  private Stream<Tag> named(String tag, String name) {
    return all(tag).filter(element -> element.get("name").equals(name));
  }

  private Stream<Tag> locations(Address address) {
    return named("Deployment", address.owner())
        .limit(1)
        .flatMap(deployment -> deployment.children("Location").stream())
        .filter(location -> location.get("path").replace('\\', '/').equals(address.names().get(1)));
  }
}
