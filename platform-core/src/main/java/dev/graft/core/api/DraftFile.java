package dev.graft.core.api;

import dev.graft.core.store.JournalFile;
import dev.graft.core.store.Step;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A hidden name beside a file or folder, under which its new content is put together. Whatever has
 * that name is deleted on {@link #close}, or after a kill by the next start.
 */
public final class DraftFile implements Closeable {
  private final Path target;
  private final Path path;
  private final JournalFile journal = new JournalFile("");

  private DraftFile(Path target) {
    this.target = target;
    Step.Drafted step = Step.Drafted.beside(target);
    path = step.path();
    try {
      journal.add(step);
    } catch (IOException e) {
      // A full user directory must not keep anyone from saving elsewhere.
    }
  }

  /** Chooses the name, and creates nothing under it. */
  public static DraftFile beside(Path target) {
    return new DraftFile(target.toAbsolutePath());
  }

  /** Where to create the file or folder. */
  public Path path() {
    return path;
  }

  /** Gives it the target's name in one step, in place of a file of that name. */
  public void publish() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    journal.takeBack();
  }
}
