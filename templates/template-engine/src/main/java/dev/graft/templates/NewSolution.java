package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.XmlText;
import dev.graft.solution.api.Item;
import dev.graft.templates.Blueprint.Entry;
import dev.graft.templates.Blueprint.Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a blueprint into the files of a new solution, and writes files all or not at all. */
final class NewSolution {
  private NewSolution() {}

  /** The solution file, which a Maven project needs only for its deployments. */
  static byte[] definition(Blueprint blueprint, String name, boolean maven) {
    XmlText xml = new XmlText().open("Solution", "format", 1, "name", name);
    if (maven) {
      xml.empty("Maven", "pom", "pom.xml");
    }
    for (Module assembly : maven ? List.<Module>of() : blueprint.assemblies) {
      xml.open("Assembly", "name", assembly.name(), "release", assembly.release());
      Blueprint.LAYOUT.forEach(
          (role, layout) -> {
            if (blueprint.uses(assembly, role)) {
              xml.empty(layout.get(1), "dir", assembly.path(layout.get(0)));
            }
          });
      for (Entry reference : new LinkedHashSet<>(assembly.references())) {
        xml.empty(
            "Reference",
            reference.detail().isEmpty()
                ? new Object[] {reference.kind(), reference.value()}
                : new Object[] {reference.kind(), reference.value(), "scope", reference.detail()});
      }
      xml.close();
    }
    for (Blueprint.Shipment deployment : blueprint.deployments) {
      xml.open(
          "Deployment",
          deployment.main().isEmpty()
              ? new Object[] {"name", deployment.name()}
              : new Object[] {"name", deployment.name(), "main", deployment.main()});
      if (!deployment.run().isEmpty()) {
        xml.empty(
            "Run",
            deployment.run().entrySet().stream()
                .flatMap(setting -> Stream.of(setting.getKey(), setting.getValue()))
                .toArray());
      }
      deployment
          .locations()
          .forEach(
              (path, items) -> {
                xml.open("Location", "path", path);
                withSiblings(blueprint, items)
                    .forEach(item -> xml.empty("Item", item.kind(), item.value()));
                xml.close();
              });
      xml.close();
    }
    return xml.close().toString().getBytes(UTF_8);
  }

  /** The items, and the assemblies that theirs need. */
  private static List<Entry> withSiblings(Blueprint blueprint, List<Entry> items) {
    List<Entry> all = new ArrayList<>(items);
    for (int i = 0; i < all.size(); i++) {
      Entry item = all.get(i);
      blueprint.assemblies.stream()
          .filter(
              assembly -> item.kind().equals(Item.ASSEMBLY) && assembly.name().equals(item.value()))
          .flatMap(assembly -> assembly.references().stream())
          .filter(reference -> reference.kind().equals(Item.ASSEMBLY) && isNeededToRun(reference))
          .map(reference -> new Entry(Item.ASSEMBLY, reference.value(), ""))
          .filter(needed -> !all.contains(needed))
          .forEach(all::add);
    }
    return all;
  }

  static boolean isNeededToRun(Entry reference) {
    return List.of("", "compile", "runtime").contains(reference.detail());
  }

  /** A folder that is not there yet appears whole, even across a kill. */
  static void write(
      Path folder, Map<String, byte[]> files, Set<String> executable, Progress progress) {
    boolean fresh = !Files.exists(folder);
    Path into =
        fresh
            ? folder.resolveSibling(
                "."
                    + Names.id(String.valueOf(folder.getFileName()))
                    + "-"
                    + Long.toHexString(System.nanoTime()))
            : folder;
    Deque<Path> made = new ArrayDeque<>();
    Path current = folder;
    try {
      makeFolders(into, made);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        progress.checkCancelled();
        current = folder.resolve(file.getKey());
        Path target = into.resolve(file.getKey());
        makeFolders(Objects.requireNonNull(target.getParent()), made);
        made.push(Files.createFile(target));
        Files.write(target, file.getValue());
        if (executable.contains(file.getKey())) {
          target.toFile().setExecutable(true, false);
        }
      }
      if (fresh) {
        Files.move(into, folder);
      }
      made.clear();
    } catch (IOException e) {
      throw DiagnosticException.of(current, "create", e);
    } finally {
      made.forEach(path -> path.toFile().delete());
    }
  }

  private static void makeFolders(Path folder, Deque<Path> made) throws IOException {
    if (!Files.isDirectory(folder)) {
      makeFolders(Objects.requireNonNull(folder.getParent()), made);
      made.push(Files.createDirectory(folder));
    }
  }
}
