package dev.graft.core.install;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Copies and deletes addins' folders. */
final class Folders {
  private static final long MAX_BYTES = 512L << 20;
  private static final int MAX_FILES = 20_000;

  private Folders() {}

  /**
   * Copies a file, or a folder without the hidden entries at its top. Links are copied as what they
   * name.
   */
  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(Objects.requireNonNull(to.getParent()));
    Files.walkFileTree(
        from,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          private long bytes;
          private int files;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (isHidden(folder) || folder.equals(to)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(to.resolve(from.relativize(folder).toString()));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && !isHidden(file)) {
              bytes += attributes.size();
              if (bytes > MAX_BYTES || ++files > MAX_FILES) {
                throw new IOException("an addin may have at most 512 MiB in 20,000 files");
              }
              Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
            return FileVisitResult.CONTINUE;
          }

          private boolean isHidden(Path entry) {
            return from.equals(entry.getParent())
                && String.valueOf(entry.getFileName()).startsWith(".");
          }
        });
  }

  /**
   * Deletes what it can. Windows keeps a file that another process has open; a later try gets it.
   */
  static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      list(path).forEach(Folders::delete);
    }
    path.toFile().delete();
  }

  /** None if the folder is absent. */
  static List<Path> list(Path folder) {
    List<Path> entries = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      entries.add(folder.resolve(name));
    }
    return entries;
  }
}
