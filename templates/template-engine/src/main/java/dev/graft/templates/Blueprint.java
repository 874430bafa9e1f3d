package dev.graft.templates;

import dev.graft.solution.api.Edits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** All that a template comes to, with no placeholder left. Paths start in the target's folder. */
final class Blueprint {
  /** A reference or a deployed item. {@code detail} is a reference's scope. */
  record Entry(String kind, String value, String detail) {}

  /** Its sources lie below {@code dir} as Maven has them. */
  record Module(String name, String dir, String group, String release, List<Entry> references) {
    String path(String below) {
      return dir.isEmpty() ? below : dir + "/" + below;
    }
  }

  /** A deployment; {@code run} holds the attributes of its {@code Run}. */
  record Shipment(
      String name, String main, Map<String, String> run, Map<String, List<Entry>> locations) {}

  /** The folders of an assembly, and the elements that name them in a solution file. */
  static final Map<Edits.Role, List<String>> LAYOUT =
      new EnumMap<>(
          Map.of(
              Edits.Role.SOURCES, List.of("src/main/java", "Sources"),
              Edits.Role.RESOURCES, List.of("src/main/resources", "Resources"),
              Edits.Role.TESTS, List.of("src/test/java", "Tests"),
              Edits.Role.TEST_RESOURCES, List.of("src/test/resources", "TestResources")));

  final Map<String, byte[]> files = new TreeMap<>();
  final Set<String> executable = new HashSet<>();
  final List<Module> assemblies = new ArrayList<>();
  final List<Shipment> deployments = new ArrayList<>();
  final List<String> toOpen = new ArrayList<>();

  /** References for the assembly that a file is added to. */
  final List<Entry> references = new ArrayList<>();

  /** Sources always; the others where the template has put something. */
  boolean uses(Module assembly, Edits.Role role) {
    String folder = assembly.path(Objects.requireNonNull(LAYOUT.get(role)).get(0)) + "/";
    return role == Edits.Role.SOURCES
        || files.keySet().stream().anyMatch(file -> file.startsWith(folder));
  }
}
