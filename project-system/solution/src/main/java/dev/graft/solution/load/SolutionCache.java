package dev.graft.solution.load;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Solution;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Keeps each folder's solution on disk, for as long as its inputs stay as they were. */
final class SolutionCache {
  private final Path folder;

  SolutionCache(Directories directories) {
    folder = directories.cache().resolve("solutions-4");
  }

  /**
   * The cached solution, or else what {@code load} gives.
   *
   * @param reader names the code behind {@code load}; what another reader cached is not used
   * @param inputs filled by {@code load}
   */
  Solution get(Path solutionFolder, String reader, Inputs inputs, Supplier<Solution> load) {
    Path file = folder.resolve(Directories.keyOf(solutionFolder));
    Decoder in = inputs.isRefresh() ? null : Decoder.open(file).orElse(null);
    if (in != null && in.text().equals(reader) && Inputs.areUnchanged(in)) {
      return new SolutionFormat.Reader(in).solution();
    }
    Solution solution = load.get();
    try {
      // The cause of an error may go away unseen, as when the network comes back.
      if (solution.allProblems().stream()
          .anyMatch(problem -> problem.severity() == Severity.ERROR)) {
        Files.deleteIfExists(file);
      } else {
        Encoder out = new Encoder();
        out.text(reader);
        inputs.write(out);
        new SolutionFormat.Writer(out).solution(solution);
        out.writeTo(file);
      }
    } catch (IOException e) {
      // Without the cache the next load is slower, and just as right.
    }
    return solution;
  }
}
