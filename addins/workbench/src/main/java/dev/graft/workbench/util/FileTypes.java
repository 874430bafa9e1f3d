package dev.graft.workbench.util;

import dev.graft.core.api.Codon;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Matches files by the endings of their names, in any case. */
public final class FileTypes {
  private FileTypes() {}

  public static boolean hasEnding(Path file, String ending) {
    String name = String.valueOf(file.getFileName());
    return name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length());
  }

  /** The codon that fits a file most closely, and of equals the first. */
  public static Optional<Codon> best(List<Codon> codons, Path file) {
    Codon best = null;
    int bestFit = -1;
    for (Codon codon : codons) {
      int fit = codon.fit(file);
      if (fit > bestFit) {
        best = codon;
        bestFit = fit;
      }
    }
    return Optional.ofNullable(best);
  }
}
