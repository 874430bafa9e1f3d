package dev.graft.solution.edit;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.FileJournal;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.SolutionEvent;
import dev.graft.solution.format.EncodedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Changes files, and remembers how to take each change back. Nothing is ever overwritten unseen.
 */
final class Journal {
  /** Something that was done. */
  private interface Step {}

  private record Rewritten(Path file, Supplier<byte[]> before, Supplier<byte[]> after)
      implements Step {}

  private record Moved(Path from, Path to) implements Step {}

  private record Made(Path path, boolean ifEmpty) implements Step {}

  private record Unmade(Path folder) implements Step {}

  private final Path trash;
  private final FileJournal onDisk;
  private final List<Step> steps = new ArrayList<>();

  /** Under {@code title}, the next start takes the steps back, should this process be killed. */
  Journal(Path trash, String title) {
    this(trash, new FileJournal(title));
  }

  private Journal(Path trash, FileJournal onDisk) {
    this.onDisk = onDisk;
    this.trash = trash;
  }

  /** Runs the one piece of work that this journal is for, and takes its steps back if it throws. */
  <T> T allOrNothing(Function<Journal, T> work) {
    try (onDisk) {
      try {
        return work.apply(this);
      } catch (RuntimeException e) {
        takeBack(e);
        throw e;
      }
    }
  }

  /**
   * The record on disk is the second choice: it knows no copies, and moves no folder to another
   * disk.
   */
  private void takeBack(RuntimeException cause) {
    try {
      new Journal(trash, onDisk).reverse(this);
    } catch (DiagnosticException stuck) {
      // On a full disk, this way back needs less room: it keeps nothing in the trash.
      if (!onDisk.takeBack().isEmpty()) {
        stuck.addSuppressed(cause);
        throw new DiagnosticException(
            stuck.diagnostic().location(),
            "the edit failed, and could not be taken back in full: " + stuck.diagnostic().message(),
            stuck);
      }
    }
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Those that stay outside the trash. */
  Map<Path, Path> moves() {
    Map<Path, Path> moves = new LinkedHashMap<>();
    for (Step step : steps) {
      if (step instanceof Moved moved
          && !moved.from().startsWith(trash)
          && !moved.to().startsWith(trash)) {
        moves.put(moved.from(), moved.to());
      }
    }
    return moves;
  }

  /** Tells what became of each path that was touched. */
  void report(BiConsumer<SolutionEvent.Type, Path> listener) {
    for (Step step : steps) {
      if (step instanceof Moved moved) {
        if (!moved.from().startsWith(trash)) {
          listener.accept(SolutionEvent.Type.REMOVED, moved.from());
        }
        if (!moved.to().startsWith(trash)) {
          listener.accept(SolutionEvent.Type.ADDED, moved.to());
        }
      } else if (step instanceof Made made) {
        listener.accept(SolutionEvent.Type.ADDED, made.path());
      } else if (step instanceof Unmade unmade) {
        listener.accept(SolutionEvent.Type.REMOVED, unmade.folder());
      }
    }
  }

  void rewrite(Path file, byte[] before, byte[] after) {
    try {
      if (!Arrays.equals(EncodedText.bytesOf(file), before)) {
        throw new DiagnosticException(
            Location.of(file), "it has changed on disk meanwhile, and is left as it is");
      }
      onDisk.writing(file, before, after);
      AtomicFiles.write(file, after);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
    steps.add(new Rewritten(file, () -> before, () -> after));
  }

  void create(Path file, byte[] content) {
    prepare(file);
    try {
      onDisk.writing(file, null, content);
      AtomicFiles.write(file, content);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
    steps.add(new Made(file, false));
  }

  void createFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      prepare(folder);
      try {
        onDisk.createFolders(folder);
      } catch (IOException e) {
        throw DiagnosticException.of(folder, "make the folder", e);
      }
      steps.add(new Made(folder, true));
    }
  }

  void copy(Path from, Path to, Progress progress) {
    refuseNesting(from, to);
    prepare(to);
    try {
      Trees.copy(from, to, progress);
    } catch (IOException e) {
      throw DiagnosticException.of(from, "copy", e);
    }
    steps.add(new Made(to, false));
  }

  void move(Path from, Path to) {
    refuseNesting(from, to);
    try {
      if (Trees.differsOnlyInCase(from, to)) {
        onDisk.moving(from, to);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      } else {
        prepare(to);
        onDisk.moving(from, to);
        Trees.move(from, to);
      }
    } catch (IOException e) {
      throw DiagnosticException.of(from, "move", e);
    }
    steps.add(new Moved(from, to));
  }

  /** Moves it into the trash, and returns where it lies now. */
  Path discard(Path path) {
    try {
      Files.createDirectories(trash);
      String day = LocalDate.now(ZoneId.systemDefault()) + "-";
      Path place = Files.createTempDirectory(trash, day).resolve(path.getFileName());
      move(path, place);
      return place;
    } catch (IOException e) {
      throw DiagnosticException.of(trash, "write", e);
    }
  }

  /** Takes back what another journal did, as steps of this one. */
  void reverse(Journal done) {
    for (int i = done.steps.size() - 1; i >= 0; i--) {
      Step step = done.steps.get(i);
      if (step instanceof Rewritten rewritten) {
        rewrite(rewritten.file(), rewritten.after().get(), rewritten.before().get());
      } else if (step instanceof Moved moved) {
        move(moved.to(), moved.from());
      } else if (step instanceof Unmade unmade) {
        createFolder(unmade.folder());
      } else if (step instanceof Made made
          && Files.exists(made.path(), LinkOption.NOFOLLOW_LINKS)) {
        unmake(made);
      }
    }
  }

  /** A file may have been worked on since, so it is kept in the trash; a folder in use stays. */
  private void unmake(Made made) {
    if (!made.ifEmpty()) {
      discard(made.path());
    } else if (made.path().toFile().delete()) {
      steps.add(new Unmade(made.path()));
    }
  }

  private void prepare(Path path) {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new DiagnosticException(Location.of(path), "this exists already");
    }
    createFolder(Objects.requireNonNull(path.getParent()));
  }

  private static void refuseNesting(Path from, Path to) {
    if (to.getNameCount() > from.getNameCount() && to.startsWith(from)) {
      throw new DiagnosticException(Location.of(from), "a folder cannot go inside itself");
    }
  }
}
