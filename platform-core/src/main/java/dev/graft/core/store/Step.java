package dev.graft.core.store;

import dev.graft.core.api.AtomicFiles;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Something that was about to be done to a file. It may or may not have happened. */
public sealed interface Step {
  /** Undoes it if it has happened, and says so if that would cost later work. */
  Optional<String> takeBack() throws IOException;

  /** The file or folder that it is about. */
  Path path();

  /** A temporary file or folder. */
  record Drafted(Path path) implements Step {
    private static final String PREFIX = ".graft-";
    private static final String SUFFIX = ".tmp";

    public static Drafted beside(Path target) {
      return new Drafted(
          target.resolveSibling(
              PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX));
    }

    @Override
    public Optional<String> takeBack() throws IOException {
      String name = String.valueOf(path.getFileName());
      if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) {
        delete(path);
      }
      return Optional.empty();
    }

    private static void delete(Path tree) throws IOException {
      if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
        for (String name : Objects.requireNonNullElse(tree.toFile().list(), new String[0])) {
          delete(tree.resolve(name));
        }
      }
      // Unlike Files.delete, this also takes a file that Windows marks as read-only.
      if (!tree.toFile().delete() && Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(tree);
      }
    }
  }

  /** New content for a file. {@code before} is null if there was no file. */
  @SuppressWarnings("ArrayRecordComponent") // Steps are never compared, and the bytes not shared.
  record Written(Path path, byte @Nullable [] before, long after) implements Step {
    /** Stands for a content, or with null for no file. */
    public static long digest(byte @Nullable [] content) {
      if (content == null) {
        return -1;
      }
      long digest = 0;
      for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
        sum.update(content);
        digest = (digest << 32) | sum.getValue();
      }
      return digest & Long.MAX_VALUE;
    }

    @Override
    public Optional<String> takeBack() throws IOException {
      byte[] now = Files.isRegularFile(path) ? Files.readAllBytes(path) : null;
      if (Arrays.equals(now, before)) {
        return Optional.empty();
      } else if (digest(now) != after) {
        return Optional.of(path + " has changed since, and stays as it is");
      } else if (before == null) {
        Files.delete(path);
      } else {
        AtomicFiles.write(path, before);
      }
      return Optional.empty();
    }
  }

  /** A new name, {@code to}. */
  record Moved(Path path, Path to) implements Step {
    @Override
    public Optional<String> takeBack() throws IOException {
      if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)
          && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        try {
          Files.createDirectories(
              Objects.requireNonNull(path.getParent()).toFile().getCanonicalFile().toPath());
          Files.move(to, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
          if (!Files.isRegularFile(to, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.of(path + " is now " + to);
          }
          AtomicFiles.copy(to, path);
          Files.delete(to);
        }
      }
      return Optional.empty();
    }
  }

  /** A new folder. It stays if anything has been put into it. */
  record Made(Path path) implements Step {
    @Override
    public Optional<String> takeBack() {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        path.toFile().delete();
      }
      return Optional.empty();
    }
  }
}
