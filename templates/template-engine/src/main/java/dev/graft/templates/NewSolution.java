package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.DraftFile;
import dev.graft.core.api.FileJournal;
import dev.graft.core.api.Progress;
import dev.graft.core.api.XmlText;
import dev.graft.solution.api.Item;
import dev.graft.templates.Blueprint.Entry;
import dev.graft.templates.Blueprint.Module;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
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

  /**
   * A folder that is not there yet appears whole. In another, the next start ends what a kill left.
   */
  static void write(
      Path folder, Map<String, byte[]> files, Set<String> executable, Progress progress) {
    boolean fresh = !Files.exists(folder);
    FileJournal journal = new FileJournal("Create " + folder);
    Path current = folder;
    try {
      journal.createFolders(fresh ? folder.resolveSibling("") : folder);
      try (DraftFile draft = DraftFile.beside(folder)) {
        Path into = fresh ? Files.createDirectory(draft.path()) : folder;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          progress.checkCancelled();
          current = folder.resolve(file.getKey());
          Path target = into.resolve(file.getKey());
          if (fresh) {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.write(target, file.getValue(), StandardOpenOption.CREATE_NEW);
          } else {
            add(target, file.getValue(), journal);
          }
          if (executable.contains(file.getKey())) {
            target.toFile().setExecutable(true, false);
          }
        }
        if (fresh) {
          Files.move(into, folder);
        }
      }
      journal.close();
    } catch (IOException e) {
      throw DiagnosticException.of(current, "create", e);
    } finally {
      journal.takeBack();
    }
  }

  private static void add(Path file, byte[] content, FileJournal journal) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(file.toString(), null, "it exists already");
    }
    journal.createFolders(Objects.requireNonNull(file.getParent()));
    journal.writing(file, null, content);
    AtomicFiles.write(file, content);
  }
}
