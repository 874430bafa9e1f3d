package dev.graft.core.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ModuleSystemTest {
  @Test
  void startingItOnOneThreadLeavesTheOthersTheirClassLoaders() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    CompletableFuture.runAsync(() -> new ModuleSystem(List.of()), work -> new Thread(work).start())
        .join();
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }
}
