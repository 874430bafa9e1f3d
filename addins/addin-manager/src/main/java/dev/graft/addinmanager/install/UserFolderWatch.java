package dev.graft.addinmanager.install;

import dev.graft.core.api.Addins;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;

/** Has the window follow what another process, or a hand, does to the user's addins. */
final class UserFolderWatch implements Runnable, AutoCloseable {
  private static final int QUIET_MILLIS = 300;

  private final Addins addins;
  private final Faults faults;
  private final Path folder;
  private final WatchService watcher;

  UserFolderWatch(Addins addins, Directories directories, Faults faults) throws IOException {
    this.addins = addins;
    this.faults = faults;
    folder = directories.user().resolve("addins");
    watcher = folder.getFileSystem().newWatchService();
  }

  @Override
  public void run() {
    try {
      Files.createDirectories(folder)
          .register(
              watcher,
              StandardWatchEventKinds.ENTRY_CREATE,
              StandardWatchEventKinds.ENTRY_DELETE,
              StandardWatchEventKinds.ENTRY_MODIFY);
    } catch (IOException e) {
      return; // Where nothing can be written, nothing will change.
    }
    Thread thread = new Thread(this::follow, "Watching the user's addins");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow() {
    try {
      while (true) {
        boolean changed = false;
        // A folder that is being copied in needs a moment to be whole.
        for (WatchKey key = watcher.take();
            key != null;
            key = watcher.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
          changed |=
              key.pollEvents().stream()
                  .anyMatch(event -> !String.valueOf(event.context()).startsWith("."));
          key.reset();
        }
        if (changed) {
          addins.refresh().allDiagnostics().forEach(faults::report);
        }
      }
    } catch (InterruptedException | ClosedWatchServiceException e) {
      // The window has closed, or this addin has stopped.
    }
  }

  @Override
  public void close() throws IOException {
    watcher.close();
  }
}
