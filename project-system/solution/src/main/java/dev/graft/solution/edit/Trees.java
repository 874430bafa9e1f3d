package dev.graft.solution.edit;

import dev.graft.core.api.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CancellationException;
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
      try {
        delete(from);
      } catch (IOException failure) {
        throw new IOException("not all of it could be removed; a whole copy is in " + to, failure);
      }
    }
  }

  /** Leaves nothing behind when it fails. */
  static void copy(Path from, Path to, Progress progress) throws IOException {
    boolean started = false;
    try {
      for (Path path : below(from)) {
        progress.checkCancelled();
        Files.copy(
            path,
            to.resolve(from.relativize(path)),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.COPY_ATTRIBUTES);
        started = true;
      }
    } catch (IOException | CancellationException e) {
      if (started) {
        delete(to);
      }
      throw e;
    }
  }

  private static void delete(Path tree) throws IOException {
    List<Path> paths = below(tree);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.delete(paths.get(i));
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
