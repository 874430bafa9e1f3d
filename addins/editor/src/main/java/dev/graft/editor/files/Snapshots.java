package dev.graft.editor.files;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unsaved text where the next start finds it. Thread-safe.
 *
 * <p>Each process names its snapshots {@code KEY.OWNER.unsaved} and holds a lock on {@code
 * OWNER.lock}, which the system releases when it dies. Another process takes over a dead owner's
 * snapshot by renaming it, so only one can succeed.
 */
public final class Snapshots implements AutoCloseable {
  private static final String UNSAVED = ".unsaved";
  private static final String LOCK = ".lock";

  private final Path folder;
  private final Faults faults;
  private final String owner = Long.toHexString(ThreadLocalRandom.current().nextLong());
  private final ExecutorService writer = Workers.pool("Unsaved text", 1);
  private final Map<Path, Optional<Snapshot>> pending = new ConcurrentHashMap<>();
  private @Nullable FileChannel lock;

  public Snapshots(Directories directories, Faults faults) {
    this.folder = directories.state().resolve("unsaved");
    this.faults = faults;
  }

  /** Stores a snapshot soon, in place of the last one of its file. Returns at once. */
  public void keep(Snapshot snapshot) {
    schedule(snapshot.file(), Optional.of(snapshot));
  }

  /** Deletes this process's snapshot of a file. Returns at once. */
  public void forget(Path file) {
    schedule(file, Optional.empty());
  }

  /** The files for which a process that has ended left unsaved text. */
  public synchronized Set<Path> abandoned() {
    Set<Path> files = new LinkedHashSet<>();
    for (Path stored : ofDeadOwners("")) {
      read(stored).ifPresent(snapshot -> files.add(snapshot.file()));
    }
    removeOldLocks();
    return files;
  }

  /** Takes over the newest abandoned snapshot of a file. Others stay for the next time. */
  public synchronized Optional<Snapshot> claim(Path file) {
    flush(file);
    for (Path stored : ofDeadOwners(Directories.keyOf(file) + ".")) {
      Optional<Snapshot> snapshot = read(stored);
      if (snapshot.isPresent()) {
        try {
          holdLock();
          Files.move(stored, placeOf(file), StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException e) {
          continue; // another process was quicker
        } catch (IOException e) {
          report(stored, "take over unsaved text", e);
        }
        return snapshot;
      }
    }
    return Optional.empty();
  }

  @Override
  public synchronized void close() {
    writer.shutdown();
    List.copyOf(pending.keySet()).forEach(this::flush);
    try {
      if (lock != null) {
        lock.close();
        Files.deleteIfExists(folder.resolve(owner + LOCK));
      }
    } catch (IOException e) {
      report(folder, "release the lock", e);
    }
  }

  private void schedule(Path file, Optional<Snapshot> snapshot) {
    pending.put(file, snapshot);
    try {
      writer.execute(() -> flush(file));
    } catch (RejectedExecutionException e) {
      flush(file); // an editor may be closed after this service
    }
  }

  private synchronized void flush(Path file) {
    Optional<Snapshot> latest = pending.remove(file);
    try {
      if (latest != null && latest.isPresent()) {
        holdLock();
        AtomicFiles.write(placeOf(file), latest.get().toBytes());
      } else if (latest != null && lock != null) {
        Files.deleteIfExists(placeOf(file));
      }
    } catch (IOException e) {
      report(folder, "keep a copy of unsaved text", e);
    }
  }

  private Path placeOf(Path file) {
    return folder.resolve(Directories.keyOf(file) + "." + owner + UNSAVED);
  }

  private void holdLock() throws IOException {
    if (lock != null) {
      return;
    }
    Files.createDirectories(folder);
    FileChannel channel =
        FileChannel.open(
            folder.resolve(owner + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock = channel;
    channel.lock();
    if (Files.getFileStore(folder).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  /** Newest first. */
  private List<Path> ofDeadOwners(String prefix) {
    List<Path> found = list(prefix + "*" + UNSAVED);
    found.removeIf(stored -> isAlive(ownerOf(stored, UNSAVED)));
    found.sort(
        Comparator.comparingLong((Path stored) -> stored.toFile().lastModified()).reversed());
    return found;
  }

  private void removeOldLocks() {
    // A young one may belong to a process that is just about to lock it.
    long old = Instant.now().minus(Duration.ofMinutes(1)).toEpochMilli();
    for (Path stale : list("*" + LOCK)) {
      try {
        if (stale.toFile().lastModified() < old && !isAlive(ownerOf(stale, LOCK))) {
          Files.deleteIfExists(stale);
        }
      } catch (IOException e) {
        report(stale, "delete", e);
      }
    }
  }

  private static String ownerOf(Path stored, String suffix) {
    String name = String.valueOf(stored.getFileName());
    String stem = name.substring(0, name.length() - suffix.length());
    return stem.substring(stem.lastIndexOf('.') + 1);
  }

  private boolean isAlive(String other) {
    if (other.equals(owner)) {
      return true; // and to close a second channel on our own lock would release it
    }
    try (FileChannel channel = FileChannel.open(folder.resolve(other + LOCK));
        FileLock probe = channel.tryLock(0, Long.MAX_VALUE, true)) {
      return probe == null;
    } catch (NoSuchFileException e) {
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      report(folder, "tell whose unsaved text this is", e);
      return true;
    }
  }

  private List<Path> list(String glob) {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
        entries.forEach(found::add);
      } catch (IOException e) {
        report(folder, "look for unsaved text", e);
      }
    }
    return found;
  }

  private Optional<Snapshot> read(Path stored) {
    try {
      return Optional.of(Snapshot.read(stored));
    } catch (NoSuchFileException e) {
      // Another process has just taken it over.
    } catch (IOException e) {
      report(stored, "read unsaved text", e);
    } catch (DiagnosticException e) {
      faults.report(e.diagnostic());
    }
    return Optional.empty();
  }

  private void report(Path where, String verb, IOException cause) {
    faults.report(DiagnosticException.of(where, verb, cause).diagnostic());
  }
}
