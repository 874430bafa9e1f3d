package dev.graft.editor.files;

import dev.graft.core.api.Subscription;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Tells when single files may have changed, without polling. Thread-safe. */
public final class DiskWatcher implements AutoCloseable {
  private record Watch(WatchKey key, Path name, Runnable listener) {}

  private final List<Watch> watches = new CopyOnWriteArrayList<>();
  private @Nullable WatchService service;

  /**
   * Calls {@code listener} on another thread. Watch anew after each call: the file's folder may
   * have gone or come. Where the system cannot watch, the listener is never called.
   */
  public synchronized Subscription watch(Path file, Runnable listener) {
    try {
      Path entry = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path folder = entry.getParent();
      while (folder != null && !Files.isDirectory(folder)) {
        entry = folder;
        folder = folder.getParent();
      }
      if (folder == null) {
        return () -> {};
      }
      WatchKey key =
          folder.register(
              started(folder),
              StandardWatchEventKinds.ENTRY_CREATE,
              StandardWatchEventKinds.ENTRY_MODIFY,
              StandardWatchEventKinds.ENTRY_DELETE);
      Watch watch = new Watch(key, folder.relativize(entry), listener);
      watches.add(watch);
      return () -> remove(watch);
    } catch (IOException | ClosedWatchServiceException e) {
      return () -> {};
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (service != null) {
      service.close();
    }
  }

  private WatchService started(Path folder) throws IOException {
    if (service == null) {
      WatchService created = folder.getFileSystem().newWatchService();
      service = created;
      Workers.daemon("Open files", () -> relay(created)).start();
    }
    return service;
  }

  private synchronized void remove(Watch watch) {
    watches.remove(watch);
    if (watches.stream().noneMatch(other -> other.key().equals(watch.key()))) {
      watch.key().cancel();
    }
  }

  private void relay(WatchService from) {
    try {
      while (true) {
        WatchKey key = from.take();
        Set<Object> names = new HashSet<>();
        boolean overflow = false;
        for (WatchEvent<?> event : key.pollEvents()) {
          overflow |= event.context() == null;
          names.add(event.context());
        }
        boolean folderGone = !key.reset();
        for (Watch watch : watches) {
          if (watch.key().equals(key) && (overflow || folderGone || names.contains(watch.name()))) {
            watch.listener().run();
          }
        }
      }
    } catch (InterruptedException | ClosedWatchServiceException e) {
      // The addin is stopping.
    }
  }
}
