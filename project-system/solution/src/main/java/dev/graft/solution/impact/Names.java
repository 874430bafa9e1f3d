package dev.graft.solution.impact;

import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.IntStream;

/** A compact set of identifiers. It keeps only hashes, so it may claim one too many. */
public final class Names {
  private final int[] hashes;

  private Names(int[] sorted) {
    hashes = sorted;
  }

  public static Names of(Set<String> names) {
    int[] hashes = new int[names.size()];
    int next = 0;
    for (String name : names) {
      hashes[next++] = name.hashCode();
    }
    Arrays.sort(hashes);
    return new Names(hashes);
  }

  static Names union(Collection<Names> sets) {
    return new Names(
        sets.stream().flatMapToInt(set -> IntStream.of(set.hashes)).sorted().toArray());
  }

  boolean has(String name) {
    return Arrays.binarySearch(hashes, name.hashCode()) >= 0;
  }

  boolean hasAny(Set<String> names) {
    for (String name : names) {
      if (has(name)) {
        return true;
      }
    }
    return false;
  }

  static Names read(Decoder in) {
    IntBuffer stored = ByteBuffer.wrap(in.bytes()).asIntBuffer();
    int[] hashes = new int[stored.remaining()];
    stored.get(hashes);
    return new Names(hashes);
  }

  void write(Encoder out) {
    ByteBuffer bytes = ByteBuffer.allocate(hashes.length * Integer.BYTES);
    bytes.asIntBuffer().put(hashes);
    out.bytes(bytes.array());
  }
}
