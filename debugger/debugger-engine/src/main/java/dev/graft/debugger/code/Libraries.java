package dev.graft.debugger.code;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.java.api.ClassSources;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.openide.util.Lookup;

/** The sources of libraries and of the JDK, which the Java addin supplies while it runs. */
public record Libraries(AddinTree tree, Lookup services, Directories directories, Path folder) {
  /** By name, since the class is there only with its addin. */
  private static final String SERVICE = "dev.graft.java.api.ClassSources";

  /** Whether a file is such a source, whose lines need not be those of the class. */
  public boolean holds(Path file) {
    return file.startsWith(directories.cache());
  }

  private boolean isPresent() {
    return tree.codons("/Graft/Services").stream()
        .anyMatch(service -> service.id().equals(SERVICE));
  }

  /** Where a line of a class is shown. It may have to decompile. */
  public Optional<Location> locate(String className, Optional<Path> origin, int line) {
    return isPresent()
        ? new Present(this)
            .find(className, origin)
            .map(found -> new Location(found.file(), Math.max(1, found.lineFor(line)), 1))
        : Optional.empty();
  }

  /**
   * The class's own number for a line of a decompiled file, or for the next with code; empty for
   * any other file.
   */
  public Optional<Integer> compiledLine(SourceText source, int line) {
    return !holds(source.file()) || !isPresent()
        ? Optional.empty()
        : new Present(this)
            .find(source.className(), Optional.empty())
            .filter(found -> found.decompiled() && found.file().equals(source.file()))
            .map(
                found ->
                    found.lines().entrySet().stream()
                        .filter(entry -> entry.getValue() >= line)
                        .min(
                            Map.Entry.<Integer, Integer>comparingByValue()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .map(Map.Entry::getKey)
                        .orElseThrow(
                            () ->
                                Jdi.fault("the decompiled code has no line numbers from here on")));
  }

  private record Present(Libraries libraries) {
    Optional<ClassSources.Found> find(String className, Optional<Path> origin) {
      return Optional.ofNullable(libraries.services.lookup(ClassSources.class))
          .flatMap(
              sources ->
                  sources.find(libraries.folder, className, origin.orElse(null), Progress.NONE));
    }
  }
}
