package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;

/** How many faults to try: a sample, or with {@code GRAFT_FAULTS=full} all of docs/faults.md. */
final class Series {
  static final boolean FULL = "full".equals(System.getenv("GRAFT_FAULTS"));
  static final long SEED = Long.parseLong(System.getenv().getOrDefault("GRAFT_FAULTS_SEED", "1"));

  private Series() {}

  static int size(int sample, int full) {
    return FULL ? full : sample;
  }

  static Random random(String purpose) {
    return new Random(new SplittableRandom(SEED * 31 + purpose.hashCode()).nextLong());
  }

  static void report(String format, Object... values) {
    if (FULL) {
      System.out.printf("faults: " + format + "%n", values);
    }
  }

  /** Whatever has gone wrong, the user reads of its cause and not of an exception. */
  static void assertClear(String said) {
    assertThat(said).doesNotContainPattern("\\w(Exception|Error)\\b|details are in|fatal error");
  }
}
