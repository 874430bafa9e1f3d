package dev.graft.e2e;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Waits for conditions. The limit only ends a test that has already failed. */
final class Wait {
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("graft.patience", 60));

  private Wait() {}

  static void until(String what, Callable<Boolean> condition) {
    value(() -> what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  static <T> T value(Supplier<String> what, Callable<Optional<T>> attempt) {
    long end = System.nanoTime() + LIMIT.toNanos();
    try {
      while (System.nanoTime() < end) {
        Optional<T> result = attempt.call();
        if (result.isPresent()) {
          return result.get();
        }
        LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
      }
    } catch (Exception e) {
      throw new AssertionError("Failed while waiting for " + what.get(), e);
    }
    throw new AssertionError("Waited in vain for " + what.get());
  }
}
