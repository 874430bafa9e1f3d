package dev.graft.addinmanager.cli;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.DraftFile;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lays out a program of its own: the core, some addins, and what those need of the running ones.
 */
record ProductBuilder(Addins addins, Directories directories) {
  /** Returns the new launcher. The folder appears whole or not at all. */
  Path build(List<Path> folders, Path target) {
    String name = String.valueOf(target.getFileName());
    if (Files.exists(target)) {
      throw new DiagnosticException(Location.of(target), "this exists already; name a new folder");
    }
    Map<String, Path> parts = parts(folders);
    try (DraftFile whole = DraftFile.beside(target)) {
      Path draft = whole.path();
      Path bin = directories.install().resolve("bin");
      copy(directories.install().resolve("lib"), draft.resolve("lib"));
      copy(bin.resolve("graft.options"), draft.resolve("bin/graft.options"));
      copy(bin.resolve("command.options"), draft.resolve("bin/command.options"));
      copy(bin.resolve("graft"), draft.resolve("bin").resolve(name));
      copy(bin.resolve("graft.cmd"), draft.resolve("bin").resolve(name + ".cmd"));
      for (Map.Entry<String, Path> part : parts.entrySet()) {
        copy(part.getValue(), draft.resolve("addins").resolve(part.getKey()));
      }
      Files.move(draft, target);
    } catch (IOException e) {
      throw DiagnosticException.of(target, "write", e);
    }
    return target.resolve("bin").resolve(name);
  }

  private Map<String, Path> parts(List<Path> folders) {
    Map<String, AddinInfo> known = new HashMap<>();
    addins.survey(folders).addins().forEach(addin -> known.put(addin.id(), addin));
    Map<String, Path> parts = new TreeMap<>();
    Deque<AddinInfo> open = new ArrayDeque<>(folders.stream().map(addins::describe).toList());
    while (!open.isEmpty()) {
      AddinInfo addin = open.remove();
      Path folder = addin.manifest().getParent(); // The core has none.
      if (folder != null && parts.put(addin.id(), folder) == null) {
        for (AddinInfo.Dependency need : addin.dependencies()) {
          AddinInfo found = known.get(need.addin());
          if (need.optional()) {
            continue;
          } else if (found == null || !need.accepts(found.version())) {
            throw new DiagnosticException(
                Location.of(addin.manifest()),
                addin.id() + " needs " + need + ", which is neither given nor running");
          }
          open.add(found);
        }
      }
    }
    return parts;
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.copy(file, copy);
      }
    }
  }
}
