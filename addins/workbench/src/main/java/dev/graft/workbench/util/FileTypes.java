package dev.graft.workbench.util;

import dev.graft.core.api.Codon;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Matches files against the attribute {@code extensions}: endings of names, in any case. */
public final class FileTypes {
  private FileTypes() {}

  /** The length of the longest ending that fits; 0 without the attribute, and -1 if none fits. */
  public static int fit(List<String> endings, Path file) {
    String name = String.valueOf(file.getFileName());
    int best = endings.isEmpty() ? 0 : -1;
    for (String ending : endings) {
      if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
        best = Math.max(best, ending.length());
      }
    }
    return best;
  }

  /** The codon that fits a file most closely, and of equals the first. */
  public static Optional<Codon> best(List<Codon> codons, Path file) {
    Codon best = null;
    int bestFit = -1;
    for (Codon codon : codons) {
      int fit = fit(codon.list("extensions"), file);
      if (fit > bestFit) {
        best = codon;
        bestFit = fit;
      }
    }
    return Optional.ofNullable(best);
  }
}
