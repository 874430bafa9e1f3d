package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Real file systems that are full or read-only, under the user's folder and under the user
 * directory.
 */
@EnabledIfEnvironmentVariable(named = "GRAFT_FAULTS", matches = "full")
class DiskFaultsIT extends EndToEnd {
  private static final String CAUSE = "No space left on device|Read-only file system";

  @ParameterizedTest
  @EnumSource
  void aCommand(Job.Kind kind) throws IOException {
    Job job = new Job(kind, graft, scratch);
    Random random = Series.random(kind.name());
    SoftAssertions all = new SoftAssertions();
    try (Mount work = Mount.at(job.work);
        Mount user = Mount.at(graft.userDir)) {
      job.reset();
      assertThat(graft.run(job.command).status()).isZero();
      job.learn();
      boolean touchesWork = kind != Job.Kind.BUILD && kind != Job.Kind.INSTALL;
      for (Mount disk : touchesWork ? List.of(work, user) : List.of(user)) {
        for (int room : new int[] {-1, 0, 4096 * (1 + random.nextInt(20))}) {
          job.reset();
          if (room < 0) {
            disk.freeze();
          } else {
            disk.leave(room);
          }
          Graft.Result result = graft.run(job.command);
          disk.mend();
          String what =
              kind
                  + " with "
                  + disk.folder().getFileName()
                  + (room < 0 ? " read-only" : " at " + room + " bytes free");
          Series.report("%s: exit %d %s", what, result.status(), result.err().strip());
          all.assertThatCode(
                  () -> {
                    Series.assertClear(result.out() + result.err());
                    if (result.status() != 0) {
                      assertThat(result.err()).containsPattern(CAUSE);
                    }
                    job.assertRecovers();
                  })
              .as(what)
              .doesNotThrowAnyException();
        }
      }
    }
    Contents.empty(scratch.resolve("user at first"));
    all.assertAll();
  }

  @Test
  void aFirstStartWithNoRoomForItsClassArchive() throws IOException {
    Job.writeShop(scratch.resolve("work"), 1);
    try (Mount user = Mount.at(graft.userDir)) {
      user.leave(2 << 20);
      Graft.Result result = graft.run("build", "work");
      assertThat(result.status()).as(result.toString()).isZero();
      assertThat(graft.run("run", "work").out()).isEqualTo("30");
      user.mend();
      assertThat(graft.run("build", "work").status()).isZero();
    }
  }

  @Test
  void theWindowKeepsWhatItCannotSave() throws IOException {
    try (Mount work = Mount.at(scratch.toRealPath().resolve("work"));
        Mount user = Mount.at(graft.userDir)) {
      Path file = Graft.write(work.folder().resolve("notes.txt"), "old");
      Ide ide = graft.open(work.folder().toString(), file.toString());
      EditorSteps.awaitReady(ide, file);
      work.leave(0);
      user.leave(0);
      ide.type("a");
      ide.press("ctrl S");
      ide.await(EditorSteps.message("No space left on device"));
      ide.screenshot("full-disk");
      work.mend();
      work.freeze();
      ide.press("ctrl S");
      ide.await(EditorSteps.message("ead-only"));
      assertThat(work.folder().toFile().list()).containsExactly("notes.txt");
      assertThat(file).hasContent("old");

      // The user directory is still full.
      work.mend();
      ide.press("ctrl S");
      EditorSteps.awaitSaved(file, "aold");
      Series.assertClear(ide.errors());
      ide.kill();
    }
  }
}
