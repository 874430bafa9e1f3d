package dev.graft.solution.edit;

import dev.graft.core.api.DraftFile;
import dev.graft.core.api.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Copies and moves files with all that is below them. Links stay links. */
final class Trees {
  private Trees() {}

  /** On a file system that ignores case, the new name then seems to be taken. */
  static boolean differsOnlyInCase(Path from, Path to) throws IOException {
    if (!from.toString().equalsIgnoreCase(to.toString()) || !Files.exists(to)) {
      return false;
    }
    String name = String.valueOf(to.getFileName());
    try (Stream<Path> siblings = Files.list(to.getParent())) {
      return siblings.noneMatch(sibling -> name.equals(String.valueOf(sibling.getFileName())));
    }
  }

  static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      // To another file system. The original goes only once the copy is whole.
      copy(from, to, Progress.NONE);
      try (DraftFile doomed = DraftFile.beside(from)) {
        Files.move(from, doomed.path(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException failure) {
        throw new IOException("it could not be removed; a whole copy is in " + to, failure);
      }
    }
  }

  /** The copy appears whole or not at all. */
  static void copy(Path from, Path to, Progress progress) throws IOException {
    try (DraftFile draft = DraftFile.beside(to)) {
      for (Path path : below(from)) {
        progress.checkCancelled();
        Files.copy(
            path,
            draft.path().resolve(from.relativize(path)),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.move(draft.path(), to);
    }
  }

  private static List<Path> below(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
