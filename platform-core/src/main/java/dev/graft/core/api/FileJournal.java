package dev.graft.core.api;

import dev.graft.core.store.JournalFile;
import dev.graft.core.store.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a change to several files all or nothing, even across a kill. Each step is noted before it
 * is taken. Unless the journal is closed, the next start takes the noted steps back.
 */
public final class FileJournal implements AutoCloseable {
  private final JournalFile journal;

  /** {@code title} is what the user is told was interrupted. */
  public FileJournal(String title) {
    journal = new JournalFile(title);
  }

  /** Notes that a file is about to be written atomically. Null stands for no file. */
  public void writing(Path file, byte @Nullable [] before, byte @Nullable [] after)
      throws IOException {
    journal.add(new Step.Written(file.toAbsolutePath(), before, Step.Written.digest(after)));
  }

  /** Notes that a file or folder is about to get a name that is free. */
  public void moving(Path from, Path to) throws IOException {
    journal.add(new Step.Moved(from.toAbsolutePath(), to.toAbsolutePath()));
  }

  /** Notes and creates a folder, and those above it, where they are missing. */
  public void createFolders(Path folder) throws IOException {
    Path whole = folder.toAbsolutePath();
    if (!Files.isDirectory(whole)) {
      if (whole.getParent() != null) {
        createFolders(whole.getParent());
      }
      journal.add(new Step.Made(whole));
      Files.createDirectory(whole);
    }
  }

  /**
   * Takes back all steps now, and closes the journal.
   *
   * @return in words, what is not as it was; what could not be written is left to the next start
   */
  public List<String> takeBack() {
    return journal.takeBack();
  }

  /** Lets the change stand. */
  @Override
  public void close() {
    journal.discard();
  }
}
