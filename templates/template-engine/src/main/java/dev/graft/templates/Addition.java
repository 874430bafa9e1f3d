package dev.graft.templates;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.templates.Blueprint.Entry;
import dev.graft.templates.Blueprint.Module;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Adds a blueprint to a solution that exists, as edits. Its files go into {@code folder}. */
record Addition(
    Blueprint blueprint, Map<String, byte[]> files, Path folder, boolean maven, String host) {
  void applyTo(Edits edits) {
    files.forEach((path, content) -> edits.createFile(folder.resolve(path), content));
    if (files.containsKey("pom.xml")) {
      edits.addProject(Address.SOLUTION, folder.resolve("pom.xml"));
    } else if (files.containsKey(Solution.FILE_NAME)) {
      edits.addExistingFolder(Address.SOLUTION, folder);
    }
    List<Module> plain = maven ? List.of() : blueprint.assemblies;
    plain.forEach(assembly -> addAssembly(edits, assembly));
    plain.forEach(
        assembly ->
            new LinkedHashSet<>(assembly.references())
                .forEach(reference -> refer(edits, assembly.name(), reference)));
    if (!host.isEmpty()) {
      blueprint.references.stream()
          .filter(reference -> !has(edits.solution().assembly(host), reference))
          .forEach(reference -> refer(edits, host, reference));
    }
    blueprint.deployments.forEach(
        deployment -> edits.addDeployment(Address.SOLUTION, deployment.name(), deployment.main()));
    for (Blueprint.Shipment deployment : blueprint.deployments) {
      deployment
          .locations()
          .forEach(
              (path, items) -> {
                Address location = edits.addLocation(deployment.name(), path);
                items.forEach(item -> edits.addItem(location, item.kind(), valueOf(item, edits)));
              });
      if (!deployment.run().isEmpty()) {
        edits.setRun(
            deployment.name(),
            new RunSettings(
                RunSettings.split(deployment.run().getOrDefault("arguments", "")),
                RunSettings.split(deployment.run().getOrDefault("jvmOptions", "")),
                Map.of(),
                "",
                ""));
      }
    }
  }

  private void addAssembly(Edits edits, Module assembly) {
    edits.set(edits.addAssembly(Address.SOLUTION, assembly.name()), "release", assembly.release());
    Blueprint.LAYOUT.forEach(
        (role, layout) -> {
          if (blueprint.uses(assembly, role)) {
            edits.createFolder(folder.resolve(assembly.path(layout.get(0))));
            edits.addDirectory(assembly.name(), role, folder.resolve(assembly.path(layout.get(0))));
          }
        });
  }

  /** In any version; or, as with JUnit's parts, anything whose name starts with its name. */
  private static boolean has(Assembly assembly, Entry reference) {
    String name =
        Coordinates.parse(reference.value())
            .map(library -> library.withoutVersion().toString())
            .orElse(reference.value());
    return assembly.test().compilePath().stream().anyMatch(known -> known.name().startsWith(name));
  }

  private void refer(Edits edits, String assembly, Entry reference) {
    edits.addReference(
        assembly,
        reference.kind(),
        valueOf(reference, edits),
        reference.detail().isEmpty() ? "compile" : reference.detail());
  }

  /** A template's paths start in its target, and a solution's in its own folder. */
  private String valueOf(Entry entry, Edits edits) {
    if (!List.of(Item.JAR, Item.FILE, Item.FOLDER).contains(entry.kind())
        || new File(entry.value()).isAbsolute()) {
      return entry.value();
    }
    return edits
        .solution()
        .folder()
        .relativize(folder.resolve(entry.value()))
        .toString()
        .replace('\\', '/');
  }
}
