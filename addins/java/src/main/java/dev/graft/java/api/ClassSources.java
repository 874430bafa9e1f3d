package dev.graft.java.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The service that gives a compiled class a source to show. Implemented by Graft alone. */
public interface ClassSources {
  /**
   * A source in the cache, which the editor opens read-only.
   *
   * @param lines if it is decompiled, the lines in {@code file} by the line numbers in the class
   *     file
   */
  record Found(Path file, boolean decompiled, Map<Integer, Integer> lines) {
    public Found {
      lines = Map.copyOf(lines);
    }

    /**
     * The line in {@code file} for a line number of the class file; else that of the nearest before
     * it.
     */
    public int lineFor(int compiledLine) {
      Map.Entry<Integer, Integer> nearest = new TreeMap<>(lines).floorEntry(compiledLine);
      return !decompiled ? compiledLine : nearest == null ? 1 : nearest.getValue();
    }
  }

  /**
   * The source from the class's {@code -sources.jar} or the JDK's {@code src.zip}, or else a
   * decompiled one.
   *
   * @param solutionFolder whose JDK and libraries are searched
   * @param binaryName such as {@code java.util.Map$Entry}
   * @param origin the jar or folder that the class was loaded from, if that is known
   * @return empty if there is no such class
   * @throws DiagnosticException if it can be neither found as source nor decompiled
   */
  Optional<Found> find(
      Path solutionFolder, String binaryName, @Nullable Path origin, Progress progress);
}
