package dev.graft.core.install;

import dev.graft.core.api.Directories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes which of the user's addins ran last while the program starts. A note that outlives its
 * start names the suspect for the next.
 */
final class StartWatch {
  private static final Duration HUNG = Duration.ofSeconds(30);

  private final Path folder;
  private @Nullable Path note;
  private String noted = "";

  StartWatch(Directories directories) {
    folder = directories.state().resolve("starting");
  }

  /** Starts watching, and returns the suspects of earlier starts. */
  synchronized Set<String> begin() {
    note = folder.resolve(ProcessHandle.current().pid() + "-" + System.currentTimeMillis());
    return new HashSet<>(stale().values());
  }

  private Map<Path, String> stale() {
    Map<Path, String> suspects = new HashMap<>();
    for (Path file : Folders.list(folder)) {
      try {
        String[] name = String.valueOf(file.getFileName()).split("-", -1);
        boolean underway =
            ProcessHandle.of(Long.parseLong(name[0])).isPresent()
                && System.currentTimeMillis() - Long.parseLong(name[name.length - 1])
                    < HUNG.toMillis();
        if (!underway) {
          suspects.put(file, Files.readString(file));
        }
      } catch (IOException | NumberFormatException e) {
        // Not a note, or one that its start has just taken back.
      }
    }
    return suspects;
  }

  synchronized void entering(String addin) {
    if (note != null && !addin.equals(noted)) {
      noted = addin;
      try {
        Files.createDirectories(folder);
        Files.writeString(note, addin);
      } catch (IOException e) {
        // The start matters more than the note.
      }
    }
  }

  synchronized void finish() {
    if (note != null) {
      Folders.delete(note);
    }
    note = null;
  }

  /** The user has decided about an addin, or replaced it. */
  synchronized void acquit(String addin) {
    stale()
        .forEach(
            (file, suspect) -> {
              if (suspect.equals(addin)) {
                Folders.delete(file);
              }
            });
  }
}
