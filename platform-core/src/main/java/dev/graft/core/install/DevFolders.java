package dev.graft.core.install;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.manifest.Manifest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Addins that run from their build folders, and are reloaded when those change. */
final class DevFolders implements AutoCloseable {
  private static final int POLL_MILLIS = 300;

  private final List<Path> folders;
  private final Path copies;
  private final AtomicInteger serial = new AtomicInteger();
  private @Nullable Timer poller;

  DevFolders(List<Path> folders, Directories directories) {
    this.folders = folders;
    copies = directories.cache().resolve("dev");
    if (!folders.isEmpty()) {
      deleteCopiesOfEndedRuns();
    }
  }

  private void deleteCopiesOfEndedRuns() {
    for (Path other : Folders.list(copies)) {
      String pid = String.valueOf(other.getFileName());
      if (other.equals(ownCopies())
          || (pid.matches("\\d{1,18}") && ProcessHandle.of(Long.parseLong(pid)).isEmpty())) {
        Folders.delete(other);
      }
    }
  }

  /** A compiler rewrites files in place, and Windows would not let it while they are open. */
  List<Path> snapshot(Manifest addin, List<Path> classPath) throws IOException {
    if (!folders.contains(addin.folder())) {
      return classPath;
    }
    Path target = ownCopies().resolve(String.valueOf(serial.incrementAndGet()));
    List<Path> copied = new ArrayList<>();
    for (Path entry : classPath) {
      copied.add(target.resolve(copied.size() + "-" + entry.getFileName()));
      Folders.copy(entry, copied.get(copied.size() - 1));
    }
    return copied;
  }

  private Path ownCopies() {
    return copies.resolve(String.valueOf(ProcessHandle.current().pid()));
  }

  /**
   * Calls {@code reload} with a folder once it has changed and come to rest. It polls, since builds
   * delete and remake the very folders that a watch would hang on.
   *
   * @param inputs the files and folders that belong to the addin in a folder
   */
  void watch(Function<Path, List<Path>> inputs, Consumer<Path> reload, Faults faults) {
    for (Path folder : folders) {
      if (poller == null) {
        poller = new Timer("Watching build folders", true);
      }
      poller.schedule(
          new TimerTask() {
            private long loaded = fingerprint(inputs.apply(folder));
            private long seen = loaded;

            @Override
            public void run() {
              try {
                long now = fingerprint(inputs.apply(folder));
                if (now != loaded && now == seen) {
                  loaded = now;
                  reload.accept(folder);
                }
                seen = now;
              } catch (RuntimeException e) {
                faults.report(e);
              }
            }
          },
          POLL_MILLIS,
          POLL_MILLIS);
    }
  }

  private static long fingerprint(List<Path> inputs) {
    long sum = 0;
    for (Path input : inputs) {
      File file = input.toFile();
      sum +=
          Files.isDirectory(input, LinkOption.NOFOLLOW_LINKS)
              ? fingerprint(Folders.list(input))
              : (input.hashCode() | 1L) * (file.lastModified() * 31 + file.length());
    }
    return sum;
  }

  @Override
  public void close() {
    if (poller != null) {
      poller.cancel();
    }
  }
}
