package dev.graft.explorer;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches single folders, not trees: only what is on screen or defines the solution matters, and a
 * large checkout has more folders than Linux lets a user watch. Thread-safe.
 */
public final class FolderWatcher implements AutoCloseable {
  private static final long QUIET_MILLIS = 80;
  private static final long MAX_DELAY_NANOS = 1_000_000_000;

  private final boolean edits;
  private final Consumer<Set<Path>> listener;
  private final Map<Path, WatchKey> keys = new HashMap<>();
  private @Nullable WatchService service;
  private boolean closed;

  /**
   * Makes a watcher, which costs nothing until it has a folder.
   *
   * @param edits whether writing a file counts, or only its coming and going
   * @param listener gets a burst's changed paths on the watcher's thread; a folder stands for
   *     anything in it
   */
  public FolderWatcher(boolean edits, Consumer<Set<Path>> listener) {
    this.edits = edits;
    this.listener = listener;
  }

  /** Watches a folder, if the system allows. True when it was not watched before. */
  public synchronized boolean add(Path folder) {
    WatchKey old = keys.get(folder);
    if (closed || (old != null && old.isValid())) {
      return false;
    }
    List<WatchEvent.Kind<?>> kinds =
        new ArrayList<>(
            List.of(StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_DELETE));
    if (edits) {
      kinds.add(StandardWatchEventKinds.ENTRY_MODIFY);
    }
    try {
      WatchService events = service == null ? start(folder) : service;
      WatchKey key = folder.register(events, kinds.toArray(new WatchEvent.Kind<?>[0]));
      if (!key.watchable().equals(folder) && !Files.exists((Path) key.watchable())) {
        // The folder was renamed, and its key would go on reporting the old name.
        key.cancel();
        key = folder.register(events, kinds.toArray(new WatchEvent.Kind<?>[0]));
      }
      keys.put(folder, key);
      return true;
    } catch (IOException e) {
      return false; // users look again when the window is activated
    }
  }

  /** Stops watching all other folders. */
  public synchronized void retain(Set<Path> folders) {
    Set<WatchKey> dropped = new HashSet<>(keys.values());
    keys.keySet().retainAll(folders);
    // Through links, two paths can share a key.
    keys.values().forEach(dropped::remove);
    dropped.forEach(WatchKey::cancel);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException e) {
      // Nothing is left to do with it.
    }
  }

  private WatchService start(Path folder) throws IOException {
    WatchService events = folder.getFileSystem().newWatchService();
    service = events;
    Thread thread = new Thread(() -> listen(events), "Folder watcher");
    thread.setDaemon(true);
    thread.start();
    return events;
  }

  private void listen(WatchService events) {
    try {
      while (true) {
        Set<Path> changed = new HashSet<>();
        WatchKey key = events.take();
        long start = System.nanoTime();
        while (key != null) {
          drain(key, changed);
          key =
              System.nanoTime() - start < MAX_DELAY_NANOS
                  ? events.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS)
                  : null;
        }
        if (!changed.isEmpty()) {
          listener.accept(changed);
        }
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      // Closed.
    }
  }

  private static void drain(WatchKey key, Set<Path> changed) {
    Path folder = (Path) key.watchable();
    for (WatchEvent<?> event : key.pollEvents()) {
      Path path = event.context() instanceof Path name ? folder.resolve(name) : folder;
      // Windows calls a folder modified whenever something in it is.
      if (!event.kind().equals(StandardWatchEventKinds.ENTRY_MODIFY) || !Files.isDirectory(path)) {
        changed.add(path);
      }
    }
    if (!key.reset() && !Files.exists(folder)) {
      changed.add(folder);
    }
  }
}
