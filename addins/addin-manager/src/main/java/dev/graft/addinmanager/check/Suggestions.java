package dev.graft.addinmanager.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** "Did you mean". */
public final class Suggestions {
  private Suggestions() {}

  /** The end of a message that names the closest of {@code known}; empty if none is close. */
  public static String didYouMean(String written, Collection<String> known) {
    String lastPart =
        written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('.')) + 1);
    int tolerated = Math.max(2, lastPart.length() / 3);
    return known.stream()
        .filter(
            name ->
                Math.abs(name.length() - written.length()) <= tolerated
                    && distance(name, written) <= tolerated)
        .min(
            Comparator.comparingInt((String name) -> distance(name, written))
                .thenComparing(Comparator.naturalOrder()))
        // A level of a path, or a package, may have been left out.
        .or(
            () ->
                known.stream()
                    .filter(name -> name.endsWith("/" + lastPart) || name.endsWith("." + lastPart))
                    .min(Comparator.comparingInt(name -> distance(name, written))))
        .map(name -> "; did you mean " + name + "?")
        .orElse("");
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
