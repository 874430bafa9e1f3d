package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code kill -9} while files are being written. Linux counts a process's writes, which gives the
 * aim.
 */
@EnabledOnOs(OS.LINUX)
class KillFaultsIT extends EndToEnd {
  static List<Job.Kind> kinds() {
    return Series.FULL ? List.of(Job.Kind.values()) : List.of(Job.Kind.RENAME);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aCommand(Job.Kind kind) throws IOException {
    Job job = new Job(kind, graft, scratch);
    Path log = scratch.resolve("log");
    // The launcher's own writes come first, and the printing of results last.
    long first = follow(graft.start(log, "--version"), Long.MAX_VALUE);
    Process undisturbed = graft.start(log, job.command);
    long last = follow(undisturbed, Long.MAX_VALUE) - Files.readAllLines(log).size();
    assertThat(undisturbed.onExit().join().exitValue()).as(Files.readString(log)).isZero();
    job.learn();

    Random random = Series.random(kind.name());
    int kills = Series.size(1, 12);
    int midway = 0;
    for (int killed = 0; killed < kills; ) {
      job.reset();
      Process process = graft.start(log, job.command);
      // Each kill has a stretch of its own, so that together they cover the whole.
      follow(process, first + (long) ((killed + random.nextDouble()) / kills * (last - first)));
      pause(random.nextInt(300_000));
      process.destroyForcibly();
      if (process.onExit().join().exitValue() == 0) {
        last = first + (last - first) * 9 / 10; // It was quicker, so this one does not count.
      } else {
        killed++;
        midway += job.isMidway() ? 1 : 0;
        job.assertRecovers();
      }
    }
    Contents.empty(scratch.resolve("user at first"));
    Series.report(
        "%s: %d kills in writes %d to %d; %d left the user's folder midway",
        kind, kills, first, last, midway);
  }

  /** Waits for a number of writes or for the end, and returns how many there were. */
  private static long follow(Process process, long writes) {
    long seen = 0;
    try {
      while (seen < writes && process.isAlive()) {
        for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/io"))) {
          seen = line.startsWith("syscw: ") ? Long.parseLong(line.substring(7)) : seen;
        }
        LockSupport.parkNanos(100_000);
      }
    } catch (IOException e) {
      // It has ended.
    }
    return seen;
  }

  private static void pause(long nanos) {
    for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
      Thread.onSpinWait();
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "GRAFT_FAULTS", matches = "full")
  void savingInTheWindow() throws Exception {
    Path work = scratch.toRealPath().resolve("work");
    String text = "A line of a long file.\n".repeat(40_000);
    Path file = Graft.write(work.resolve("notes.txt"), text);
    Random random = Series.random("save");
    int kills = 16;
    int midway = 0;
    for (int round = 0; round <= kills; round++) {
      Ide ide = graft.open(work.toString(), file + ":1");
      EditorSteps.awaitReady(ide, file);
      assertThat(work.toFile().list()).containsExactly("notes.txt");
      // What was typed is in the file, or else has been recovered.
      String start = text.substring(0, 40);
      ide.await(EditorSteps.editor(file).and(editor -> editor.text().startsWith(start)));
      Series.assertClear(ide.errors());
      if (round < kills) {
        String stored = Files.readString(file);
        ide.press("ctrl HOME");
        ide.type("x");
        text = "x" + text;
        awaitKept(text);
        killAtFirstWrite(ide, work, random.nextInt(1 << (17 + round % 6)));
        assertThat(Files.readString(file)).isIn(stored, text);
        midway += work.toFile().list().length - 1;
      }
    }
    Series.report("SAVE: %d kills; %d left the user's folder midway", kills, midway);
  }

  private void awaitKept(String text) {
    Path kept = graft.userDir.resolve("state/unsaved");
    Wait.until(
        "the copy of the unsaved text",
        () -> {
          for (File copy :
              Objects.requireNonNullElse(
                  kept.toFile().listFiles((in, name) -> name.endsWith(".unsaved")), new File[0])) {
            if (new String(Files.readAllBytes(copy.toPath()), ISO_8859_1)
                .replace("\0", "")
                .endsWith(text)) {
              return true;
            }
          }
          return false;
        });
  }

  private static void killAtFirstWrite(Ide ide, Path folder, long nanos) throws Exception {
    ProcessHandle window = ide.process();
    try (WatchService watch = folder.getFileSystem().newWatchService()) {
      folder.register(
          watch, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      CompletableFuture<?> keys = CompletableFuture.runAsync(() -> ide.press("ctrl S"));
      assertThat(watch.poll(Wait.LIMIT.toSeconds(), TimeUnit.SECONDS)).isNotNull();
      pause(nanos);
      window.destroyForcibly();
      keys.join();
    }
    ide.kill();
  }
}
