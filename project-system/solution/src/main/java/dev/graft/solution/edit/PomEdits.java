package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The few changes that are made to a Maven module's POM, which stays its only truth. */
record PomEdits(Draft draft, Assembly module) {
  static boolean isPom(Path definition) {
    return definition.endsWith("pom.xml");
  }

  /** The edits of an assembly that the solution file does not declare itself. */
  static PomEdits of(Draft draft, Assembly assembly) {
    if (!isPom(assembly.definition()) && !assembly.properties().containsKey("groupId")) {
      throw byHand(assembly);
    }
    return new PomEdits(draft, assembly);
  }

  /**
   * Lists a POM among the modules of the solution's own, so that Maven builds it too. False when it
   * does not lie below such a POM.
   */
  static boolean addModule(Draft draft, Path pom) {
    Path top = draft.folder().resolve("pom.xml");
    if (!isPom(pom)
        || pom.equals(top)
        || !pom.startsWith(draft.folder())
        || !Files.isRegularFile(top)
        || !draft.solution().definitions().contains(top)
        || !textOf(draft.root(top), "packaging").equals("pom")) {
      return false;
    }
    draft
        .root(top)
        .child("modules")
        .add("module")
        .setText(draft.folder().relativize(pom.resolveSibling("")).toString().replace('\\', '/'));
    return true;
  }

  static DiagnosticException byHand(Assembly assembly) {
    return new DiagnosticException(
        Location.of(assembly.definition()),
        assembly.name()
            + " is defined by its "
            + assembly.definition().getFileName()
            + " alone; make this change there by hand");
  }

  void addReference(String kind, String value, String scope) {
    Optional<Coordinates> wanted =
        kind.equals(Item.MAVEN)
            ? Coordinates.parse(value)
            : kind.equals(Item.ASSEMBLY)
                ? coordinatesOf(value)
                : Optional.of(inventCoordinates(value));
    if (wanted.isEmpty()) {
      throw refusal("a Maven module can refer only to jars, Maven libraries and modules");
    }
    boolean jar = kind.equals(Item.JAR);
    if (scope.equals("processor") || (jar && !scope.equals("compile"))) {
      throw byHand(module);
    }
    Coordinates library = wanted.get();
    if (declaration(library).isPresent()) {
      throw refusal(module.name() + " refers to " + library.withoutVersion() + " already");
    }
    Tag dependency = root().child("dependencies").add("dependency");
    BiConsumer<String, String> put =
        (tag, text) -> {
          if (!text.isEmpty()) {
            dependency.add(tag).setText(text);
          }
        };
    boolean sibling =
        kind.equals(Item.ASSEMBLY) && library.version().equals(module.properties().get("version"));
    put.accept("groupId", library.group());
    put.accept("artifactId", library.artifact());
    put.accept("version", sibling ? "${project.version}" : library.version());
    put.accept("classifier", library.classifier());
    put.accept("scope", jar ? "system" : scope.equals("compile") ? "" : scope);
    put.accept("systemPath", jar ? systemPath(draft.folder().resolve(value).normalize()) : "");
  }

  /** Maven wants coordinates even for a jar that is in no repository. */
  private static Coordinates inventCoordinates(String jar) {
    return new Coordinates(
        "local",
        new File(jar).getName().replaceFirst("(?i)\\.jar$", "").replaceAll("[^\\w.-]", "-"),
        "1",
        "");
  }

  private String systemPath(Path jar) {
    return (jar.startsWith(draft.folder())
            ? "${project.basedir}/" + module.definition().resolveSibling("").relativize(jar)
            : jar.toString())
        .replace('\\', '/');
  }

  void removeReference(String name) {
    Coordinates.parse(name)
        .or(() -> coordinatesOf(name))
        .flatMap(this::declaration)
        .orElseThrow(
            () ->
                refusal(
                    name
                        + " is not among this POM's own dependencies; a parent, a profile or another library brings it in"))
        .remove();
  }

  void set(String property, String value) {
    switch (property) {
      case "jar" -> setText("build", "finalName", value.replaceFirst("(?i)\\.jar$", ""));
      case "release" -> {
        setText("properties", "maven.compiler.release", value);
        List<String> arguments =
            draft.solution().assembly(module.name()).main().compiler().arguments();
        if (!value.isEmpty()
            && Collections.indexOfSubList(arguments, List.of("--release", value)) < 0) {
          throw refusal(
              "the compiler plugin's configuration sets the release; change it there by hand");
        }
      }
      default -> throw byHand(module);
    }
  }

  private void setText(String section, String tag, String value) {
    if (value.isEmpty()) {
      root().children(section).forEach(parent -> parent.children(tag).forEach(Tag::remove));
    } else {
      root().child(section).child(tag).setText(value);
    }
  }

  private Optional<Coordinates> coordinatesOf(String assembly) {
    return draft.solution().assemblies().stream()
        .filter(other -> other.name().equals(assembly))
        .map(Assembly::properties)
        .filter(properties -> properties.containsKey("groupId"))
        .map(
            properties ->
                new Coordinates(
                    properties.getOrDefault("groupId", ""),
                    properties.getOrDefault("artifactId", assembly),
                    properties.getOrDefault("version", ""),
                    ""))
        .findFirst();
  }

  private Optional<Tag> declaration(Coordinates library) {
    return root().children("dependencies").stream()
        .flatMap(list -> list.children("dependency").stream())
        .filter(
            dependency -> {
              String group = textOf(dependency, "groupId");
              return textOf(dependency, "artifactId").equals(library.artifact())
                  && textOf(dependency, "classifier").equals(library.classifier())
                  && !textOf(dependency, "type").equals("test-jar")
                  && (group.equals(library.group()) || group.contains("${"));
            })
        .findFirst();
  }

  private static String textOf(Tag parent, String tag) {
    return parent.children(tag).stream().map(Tag::text).findFirst().orElse("");
  }

  private Tag root() {
    return draft.root(module.definition());
  }

  private DiagnosticException refusal(String message) {
    return new DiagnosticException(Location.of(module.definition()), message);
  }
}
