package org.example.wordcount;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.testing.TestTree;
import java.nio.file.Path;
import java.util.List;
import org.example.wordcount.api.Counter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class CountersTest {
  @Test
  void theManifestOffersTheWordCounter(@TempDir Path userDirectory) {
    try (TestTree booted = TestTree.boot(userDirectory, Path.of("addin"))) {
      List<Counter> counters =
          booted.tree().build("/WordCount/Counters", Counter.class, Lookup.EMPTY);
      assertThat(counters)
          .map(counter -> counter.count("one two  three"))
          .containsExactly("3 words");
      assertThat(booted.problems()).isEmpty();
    }
  }
}
