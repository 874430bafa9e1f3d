package dev.graft.language.edit;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.FileJournal;
import dev.graft.core.api.Location;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.language.stored.StoredText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes files from one known state to another, all of them or none, even across a kill. */
public final class Transaction {
  /** One file's way. Null stands for a file that does not exist. */
  private static final class Step {
    final Path from;
    final Path to;
    final byte @Nullable [] before;
    final byte @Nullable [] after;

    Step(Path from, Path to, byte @Nullable [] before, byte @Nullable [] after) {
      this.from = from;
      this.to = to;
      this.before = before;
      this.after = after;
    }

    boolean moves() {
      return !from.toString().equals(to.toString());
    }
  }

  private record Done(Transaction reverse) implements Languages.Applied {
    @Override
    public Languages.Applied undo() {
      return reverse.commit();
    }

    @Override
    public Optional<Diagnostic> obstacle() {
      try {
        reverse.verify();
        return Optional.empty();
      } catch (DiagnosticException e) {
        return Optional.of(e.diagnostic());
      }
    }
  }

  private final String title;
  private final List<Step> steps;

  private Transaction(String title, List<Step> steps) {
    this.title = title;
    this.steps = steps;
  }

  /** Works out every byte, and writes none. */
  public static Transaction of(Change change) {
    List<Step> steps = new ArrayList<>();
    for (FileChange file : change.files()) {
      Document before = file.before();
      boolean created = before.text().isEmpty() && !Files.exists(before.file());
      byte[] bytes = created ? new byte[0] : StoredText.bytesOf(before.file());
      StoredText stored = StoredText.decode(before.file(), bytes, before.charset());
      if (!stored.text().equals(before.text())) {
        throw refusal(
            before.file(), "it has changed meanwhile, or is not valid " + before.charset());
      }
      steps.add(
          new Step(
              created ? file.target() : before.file(),
              file.target(),
              created ? null : bytes,
              new Rewriting(stored).after(file.edits())));
    }
    return new Transaction(change.title(), steps);
  }

  /** Throws {@link DiagnosticException} after putting back what it had done. */
  public Languages.Applied commit() {
    verify();
    try (FileJournal journal = new FileJournal(title)) {
      for (Step step : steps) {
        try {
          perform(step, journal);
        } catch (IOException e) {
          throw rollBack(journal, DiagnosticException.of(step.to, "write", e));
        }
      }
    }
    steps.stream()
        .filter(step -> step.moves() || step.after == null)
        .forEach(step -> prune(step.from.getParent()));
    List<Step> back = new ArrayList<>();
    steps.forEach(step -> back.add(0, new Step(step.to, step.from, step.after, step.before)));
    return new Done(new Transaction(title, back));
  }

  private void verify() {
    Set<Path> sources = new HashSet<>();
    Set<Path> targets = new HashSet<>();
    for (Step step : steps) {
      if (!sources.add(step.from) || !targets.add(step.to)) {
        throw refusal(step.to, "the change names it twice");
      }
      boolean exists = Files.exists(step.from);
      if (!Arrays.equals(step.before, exists ? StoredText.bytesOf(step.from) : null)) {
        throw refusal(step.from, "it has changed meanwhile");
      }
      if (exists) {
        requireWritable(step.from);
      }
      if (step.moves() && Files.exists(step.to, LinkOption.NOFOLLOW_LINKS) && !isOtherCase(step)) {
        throw refusal(step.to, "a file of this name exists already");
      }
    }
  }

  /** Unlike {@link Files#isWritable}, this tells a read-only file from a read-only disk. */
  private static void requireWritable(Path file) {
    try {
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
    } catch (AccessDeniedException e) {
      throw refusal(file, "it is read-only");
    } catch (IOException e) {
      throw refusal(file, DiagnosticException.of(file, "write", e).diagnostic().message());
    }
  }

  private static boolean isOtherCase(Step step) {
    try {
      return step.from.toString().equalsIgnoreCase(step.to.toString())
          && Files.isSameFile(step.from, step.to);
    } catch (IOException e) {
      return false;
    }
  }

  private static void perform(Step step, FileJournal journal) throws IOException {
    journal.createFolders(step.to.resolveSibling(""));
    if (!Arrays.equals(step.before, step.after)) {
      journal.writing(step.from, step.before, step.after);
      store(step.from, step.after);
    }
    if (step.moves()) {
      Path source = step.from;
      if (isOtherCase(step)) {
        // Where case is ignored, a move onto the same file does nothing.
        source = step.from.resolveSibling(step.from.getFileName() + ".graft-move");
        move(step.from, source, journal);
      }
      move(source, step.to, journal);
    }
  }

  private static void store(Path file, byte @Nullable [] bytes) throws IOException {
    if (bytes == null) {
      Files.delete(file);
    } else {
      AtomicFiles.write(file, bytes);
    }
  }

  private static void move(Path from, Path to, FileJournal journal) throws IOException {
    journal.moving(from, to);
    Files.move(from, to);
  }

  private static void prune(@Nullable Path folder) {
    // Deleting fails for a folder that holds anything, but not for a link to one.
    if (folder != null && !Files.isSymbolicLink(folder) && folder.toFile().delete()) {
      prune(folder.getParent());
    }
  }

  private static DiagnosticException rollBack(FileJournal journal, DiagnosticException cause) {
    List<String> stuck = journal.takeBack();
    return new DiagnosticException(
        cause.diagnostic().location(),
        cause.diagnostic().message()
            + (stuck.isEmpty()
                ? "; nothing was changed"
                : "; not all is as it was: " + String.join("; ", stuck)),
        cause);
  }

  private static DiagnosticException refusal(Path file, String reason) {
    return new DiagnosticException(Location.of(file), reason + "; nothing was changed");
  }
}
