package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a solution's assemblies, references, deployments and items. */
final class PartRows {
  private final Solution solution;
  private final Versions versions;

  PartRows(Solution solution) {
    this.solution = solution;
    versions = new Versions(solution);
  }

  static @Nullable Diagnostic firstError(List<Diagnostic> problems) {
    return problems.stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .findFirst()
        .orElse(null);
  }

  static Row assembly(Assembly assembly) {
    List<Diagnostic> problems = new ArrayList<>(assembly.problems());
    problems.addAll(assembly.main().missing());
    problems.addAll(assembly.test().missing());
    return new Row(
            Row.Kind.ASSEMBLY,
            assembly.name(),
            assembly.name(),
            "",
            assembly.folder(),
            assembly,
            firstError(problems))
        .as(
            Address.assembly(assembly.name()),
            new Reference.Built(new Target(assembly.name(), Scope.MAIN)));
  }

  static Row deployment(Deployment deployment) {
    return new Row(
            Row.Kind.DEPLOYMENT,
            deployment.name(),
            deployment.name(),
            deployment.main(),
            null,
            null,
            firstError(deployment.allProblems()))
        .as(Address.deployment(deployment.name()), null);
  }

  static Map<Path, Row.Kind> roots(Assembly assembly) {
    Map<Path, Row.Kind> roots = new LinkedHashMap<>();
    assembly.main().sources().forEach(files -> roots.putIfAbsent(files.folder(), Row.Kind.SOURCES));
    assembly
        .main()
        .resources()
        .forEach(group -> roots.putIfAbsent(group.files().folder(), Row.Kind.RESOURCES));
    assembly
        .test()
        .sources()
        .forEach(files -> roots.putIfAbsent(files.folder(), Row.Kind.TEST_SOURCES));
    assembly
        .test()
        .resources()
        .forEach(group -> roots.putIfAbsent(group.files().folder(), Row.Kind.RESOURCES));
    // Some POMs pick a licence file out of the module's own folder, or one above it.
    roots
        .entrySet()
        .removeIf(
            root ->
                root.getValue() == Row.Kind.RESOURCES
                    && assembly.folder().startsWith(root.getKey()));
    return roots;
  }

  /** Its folders, and the row of its references. */
  List<Row> partsOf(Assembly assembly) {
    List<Row> rows = new ArrayList<>();
    roots(assembly)
        .forEach(
            (root, kind) -> {
              if (Files.isDirectory(root)) {
                rows.add(directory(assembly, kind, root, ""));
              }
            });
    int count = references(assembly).size();
    if (count > 0 || !assembly.referencePaths().isEmpty()) {
      rows.add(
          new Row(
              Row.Kind.REFERENCES, "", "References", String.valueOf(count), null, assembly, null));
    }
    return rows;
  }

  List<Row> referencesOf(Assembly assembly) {
    List<Row> rows = new ArrayList<>();
    references(assembly)
        .forEach(
            (reference, use) -> {
              String how =
                  assembly.chainTo(reference.name()).size() > 1 ? (use + " indirect").strip() : use;
              rows.add(
                  reference(assembly, reference, how)
                      .as(Address.reference(assembly.name(), reference.name()), reference));
            });
    assembly
        .referencePaths()
        .forEach(
            folder ->
                rows.add(directory(assembly, Row.Kind.REFERENCE_PATH, folder, "reference path")));
    return rows;
  }

  List<Row> locationsOf(Deployment deployment) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (DeployLocation location : deployment.locations()) {
      Row row =
          new Row(
              location.archive() ? Row.Kind.ARCHIVE : Row.Kind.LOCATION,
              location.path(),
              location.path(),
              "",
              null,
              null,
              null);
      rows.putIfAbsent(
          location.path(), row.as(Address.location(deployment.name(), location.path()), null));
    }
    return List.copyOf(rows.values());
  }

  List<Row> itemsOf(Row location, String deployment) {
    return location
        .locations(solution)
        .flatMap(
            place ->
                place.items().stream()
                    .map(
                        item ->
                            item(item)
                                .as(
                                    Address.item(
                                        deployment, place.path(), item.kind(), item.value()),
                                    item.reference().orElse(null))))
        .toList();
  }

  private Row item(Item item) {
    Reference reference = item.reference().orElse(null);
    if (reference instanceof Reference.Built built) {
      return assembly(solution.assembly(built.target().assembly()));
    } else if (reference != null) {
      return reference(null, reference, "");
    } else if (item.kind().equals(Item.FILE) || item.kind().equals(Item.FOLDER)) {
      return FileRows.of(
          solution.folder().resolve(item.value()).normalize(),
          item.kind().equals(Item.FOLDER),
          null);
    }
    Row.Kind kind = item.kind().equals(Item.DEPLOYMENT) ? Row.Kind.OUTPUT : Row.Kind.OTHER_ITEM;
    return new Row(kind, item.value(), item.value(), item.kind(), null, null, null);
  }

  private Row directory(Assembly assembly, Row.Kind kind, Path root, String detail) {
    Path base =
        root.startsWith(assembly.folder()) && !root.equals(assembly.folder())
            ? assembly.folder()
            : solution.folder();
    String name =
        (root.startsWith(base) ? base.relativize(root) : root)
            .toString()
            .replace(File.separatorChar, '/');
    return new Row(kind, root.toString(), name.isEmpty() ? "." : name, detail, root, assembly, null)
        .as(Address.directory(assembly.name(), root), null);
  }

  /** In class path order, each with what it is for unless that is everything. */
  static Map<Reference, String> references(Assembly assembly) {
    Set<Reference> running = new HashSet<>(assembly.main().runtimePath());
    Map<Reference, String> uses = new LinkedHashMap<>();
    assembly
        .main()
        .compilePath()
        .forEach(reference -> uses.put(reference, running.contains(reference) ? "" : "provided"));
    assembly.main().runtimePath().forEach(reference -> uses.putIfAbsent(reference, "runtime"));
    assembly.test().compilePath().forEach(reference -> uses.putIfAbsent(reference, "test"));
    assembly
        .main()
        .compiler()
        .processorPath()
        .forEach(reference -> uses.putIfAbsent(reference, "processor"));
    uses.remove(new Reference.Built(new Target(assembly.name(), Scope.MAIN)));
    return uses;
  }

  private Row reference(@Nullable Assembly assembly, Reference reference, String use) {
    Row.Kind kind = reference instanceof Reference.Built ? Row.Kind.SIBLING : Row.Kind.LIBRARY;
    Path file = reference instanceof Reference.Library library ? library.file() : null;
    Diagnostic problem =
        reference instanceof Reference.Missing missing
            ? missing.cause()
            : versions
                .clashOf(reference)
                .map(clash -> Diagnostic.warning(null, clash.toString()))
                .orElse(null);
    // In a narrow pad, a group's name would push out the part that tells libraries apart.
    String name = reference.name();
    int group = Coordinates.parse(name).isPresent() ? name.indexOf(':') : -1;
    String detail = (use + " " + name.substring(0, Math.max(0, group))).strip();
    return new Row(kind, name, name.substring(group + 1), detail, file, assembly, problem);
  }
}
