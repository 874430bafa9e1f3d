package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import dev.graft.templates.Blueprint.Entry;
import dev.graft.templates.Blueprint.Module;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the POMs of a blueprint's assemblies, so that they also build without Graft. */
final class Poms {
  private static final String VERSION = "1.0.0-SNAPSHOT";

  // Older Mavens would pick plugins that know neither the release option nor JUnit 5.
  private static final List<String> PLUGINS =
      List.of("resources:3.3.1", "compiler:3.14.1", "surefire:3.5.4", "jar:3.4.2");

  private final List<Module> assemblies;
  private final String group;
  private final String graftHome;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  private Poms(List<Module> assemblies, String graftHome) {
    this.assemblies = assemblies;
    this.graftHome = graftHome;
    group = assemblies.get(0).group();
  }

  /** By path. One assembly in the folder itself has one POM; any other set gets a parent. */
  static Map<String, byte[]> of(List<Module> assemblies, String name, String graftHome) {
    if (assemblies.size() == 1 && assemblies.get(0).dir().isEmpty()) {
      return Map.of(
          "pom.xml", new Poms(assemblies, graftHome).top(assemblies.get(0).name(), name, true));
    }
    String parent =
        Names.id(name)
            + (assemblies.stream().anyMatch(assembly -> assembly.name().equals(Names.id(name)))
                ? "-parent"
                : "");
    Map<String, byte[]> poms =
        new TreeMap<>(Map.of("pom.xml", new Poms(assemblies, graftHome).top(parent, name, false)));
    for (Module assembly : assemblies) {
      if (poms.put(
              assembly.path("pom.xml"), new Poms(assemblies, graftHome).module(assembly, parent))
          != null) {
        throw new DiagnosticException(
            null,
            "the template gives the Maven module " + assembly.name() + " no folder of its own");
      }
    }
    return poms;
  }

  private byte[] top(String artifact, String name, boolean alone) {
    return project(
        () -> {
          coordinates(group, artifact, VERSION);
          if (!alone) {
            leaf("packaging", "pom");
          }
          leaf("name", name);
          if (!alone) {
            section(
                "modules", () -> assemblies.forEach(assembly -> leaf("module", assembly.dir())));
          }
          section(
              "properties",
              () -> {
                leaf("maven.compiler.release", assemblies.get(0).release());
                leaf("project.build.sourceEncoding", "UTF-8");
                if (assemblies.stream()
                    .flatMap(assembly -> assembly.references().stream())
                    .anyMatch(this::isGrafts)) {
                  leaf("graft.home", graftHome);
                }
              });
          if (alone) {
            dependencies(assemblies.get(0));
          }
          section(
              "build",
              () ->
                  block(
                      "pluginManagement",
                      () ->
                          block(
                              "plugins",
                              () ->
                                  PLUGINS.forEach(
                                      plugin ->
                                          block(
                                              "plugin",
                                              () -> {
                                                leaf(
                                                    "artifactId",
                                                    "maven-"
                                                        + plugin.substring(0, plugin.indexOf(':'))
                                                        + "-plugin");
                                                leaf(
                                                    "version",
                                                    plugin.substring(plugin.indexOf(':') + 1));
                                              })))));
        });
  }

  private byte[] module(Module assembly, String parent) {
    return project(
        () -> {
          block(
              "parent",
              () -> {
                coordinates(group, parent, VERSION);
                if (assembly.dir().contains("/")) {
                  leaf("relativePath", up(assembly) + "pom.xml");
                }
              });
          leaf("artifactId", assembly.name());
          dependencies(assembly);
        });
  }

  private boolean isGrafts(Entry reference) {
    return reference.value().startsWith(graftHome + "/");
  }

  private static String up(Module assembly) {
    return assembly.dir().isEmpty() ? "" : "../".repeat(assembly.dir().split("/", -1).length);
  }

  private void dependencies(Module assembly) {
    if (!assembly.references().isEmpty()) {
      section(
          "dependencies",
          () ->
              assembly.references().stream()
                  .distinct()
                  .forEach(
                      reference -> block("dependency", () -> dependency(assembly, reference))));
    }
  }

  private void dependency(Module assembly, Entry reference) {
    if (reference.kind().equals(Item.JAR)) {
      coordinates(
          "local",
          Names.id(new File(reference.value()).getName().replaceFirst("\\.jar$", "")),
          "1");
      leaf("scope", "system");
      leaf(
          "systemPath",
          isGrafts(reference)
              ? "${graft.home}" + reference.value().substring(graftHome.length())
              : new File(reference.value()).isAbsolute()
                  ? reference.value()
                  : "${project.basedir}/" + up(assembly) + reference.value());
      if (reference.detail().equals("provided")) {
        leaf("optional", "true");
      }
      return;
    }
    Coordinates library =
        reference.kind().equals(Item.MAVEN)
            ? Coordinates.parse(reference.value()).orElseThrow()
            : new Coordinates(group, reference.value(), "${project.version}", "");
    coordinates(library.group(), library.artifact(), library.version());
    if (!library.classifier().isEmpty()) {
      leaf("classifier", library.classifier());
    }
    if (!reference.detail().isEmpty()) {
      leaf("scope", reference.detail());
    }
  }

  private byte[] project(Runnable body) {
    text.append(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<project xmlns=\"http://maven.apache.org/POM/4.0.0\">\n");
    depth++;
    leaf("modelVersion", "4.0.0");
    body.run();
    return text.append("</project>\n").toString().getBytes(UTF_8);
  }

  private void coordinates(String groupId, String artifactId, String version) {
    leaf("groupId", groupId);
    leaf("artifactId", artifactId);
    leaf("version", version);
  }

  private void section(String tag, Runnable body) {
    text.append('\n');
    block(tag, body);
  }

  private void block(String tag, Runnable body) {
    text.append("  ".repeat(depth++)).append('<').append(tag).append(">\n");
    body.run();
    text.append("  ".repeat(--depth)).append("</").append(tag).append(">\n");
  }

  private void leaf(String tag, String value) {
    text.append("  ".repeat(depth))
        .append('<')
        .append(tag)
        .append('>')
        .append(Placeholders.xml(value))
        .append("</")
        .append(tag)
        .append(">\n");
  }
}
