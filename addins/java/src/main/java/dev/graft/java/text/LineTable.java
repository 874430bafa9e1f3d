package dev.graft.java.text;

import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines and columns of many offsets in one text. */
public final class LineTable {
  private final int[] starts;

  public LineTable(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      found.add(at + 1);
    }
    starts = found.build().toArray();
  }

  /** Counts from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counts from 1. */
  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  public Location locate(Path file, int offset) {
    return new Location(file, line(offset), column(offset));
  }
}
