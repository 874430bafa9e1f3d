package dev.graft.java;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a solution of its own. */
abstract class OnBench {
  @TempDir Path root;
  Bench bench;

  @BeforeEach
  void boot() {
    bench = new Bench(root);
  }

  @AfterEach
  void stop() {
    bench.close();
  }
}
