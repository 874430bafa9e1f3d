package dev.graft.solution.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which refused work goes on when its folder becomes trusted. */
class TrustTest {
  @TempDir Path folder;
  private final List<String> resumed = new ArrayList<>();
  private Trust trust;

  @BeforeEach
  void makeTrust() {
    trust = new Workspace(folder).trust;
  }

  private Runnable refused(String work) {
    Runnable failed = trust.attempt(folder, () -> resumed.add(work));
    assertThat(trust.request(folder, "processors")).isFalse();
    return failed;
  }

  @Test
  void onlyTheLastGoesOnAndOnlyOnce() {
    refused("build").run();
    refused("run").run();
    trust.set(folder.resolve("other"), true);
    assertThat(resumed).isEmpty();

    trust.set(folder, true);
    trust.set(folder, true);
    assertThat(resumed).containsExactly("run");
  }

  @Test
  void anAnswerMayComeBeforeTheWorkHasEnded() {
    Runnable failed = refused("run");
    trust.set(folder, true);
    assertThat(resumed).isEmpty();

    failed.run();
    assertThat(resumed).containsExactly("run");
  }

  @Test
  void workThatFailedForAnotherReasonOrWasGivenUpStaysEnded() {
    trust.attempt(folder, () -> resumed.add("broken")).run();
    trust.request(folder, "Git filters");
    trust.set(folder, true);

    trust.set(folder, false);
    refused("declined").run();
    trust.forgetAttempt();
    trust.set(folder, true);
    assertThat(resumed).isEmpty();
  }
}
