package dev.graft.e2e;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a scratch folder and a {@link Graft}, and ends what that started. */
abstract class EndToEnd {
  @TempDir Path scratch;
  Graft graft;

  @BeforeEach
  void installGraft() {
    graft = new Graft(scratch);
  }

  @AfterEach
  void endGraft() {
    graft.close();
  }
}
