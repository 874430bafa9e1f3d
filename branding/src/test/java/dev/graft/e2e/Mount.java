package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A small file system in memory, which can be filled or made read-only. It takes {@code
 * branding/faults}.
 */
record Mount(Path folder) implements AutoCloseable {
  /** Puts one in a folder's place. It starts empty. */
  static Mount at(Path folder) throws IOException {
    run(
        "mount",
        "-t",
        "tmpfs",
        "-o",
        "size=64m",
        "faults",
        Files.createDirectories(folder).toString());
    return new Mount(folder);
  }

  long used() {
    return folder.toFile().getTotalSpace() - folder.toFile().getFreeSpace();
  }

  void leave(long bytes) throws IOException {
    remount("size=" + Math.max(1, used() + bytes));
  }

  void freeze() throws IOException {
    remount("ro");
  }

  void mend() throws IOException {
    remount("rw,size=64m");
  }

  private void remount(String options) throws IOException {
    run("mount", "-o", "remount," + options, folder.toString());
  }

  @Override
  public void close() throws IOException {
    run("umount", "--lazy", folder.toString());
  }

  private static void run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(said).isZero();
  }
}
