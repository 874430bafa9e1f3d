package dev.graft.solution.build;

import dev.graft.solution.api.FileSet;
import dev.graft.solution.cache.Fingerprint;
import dev.graft.solution.pattern.Filter;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Lists and removes the files below a folder. */
final class FileTree {
  /** A file, and its {@code name} relative to the folder, with forward slashes. */
  record Entry(String name, Path file, BasicFileAttributes attributes) {}

  private FileTree() {}

  /** Every file below a folder, by name; none when the folder is absent. */
  static List<Entry> list(Path folder) throws IOException {
    return list(FileSet.of(folder));
  }

  /** The files of a set, by name. Links are followed, unless they loop or dangle. */
  static List<Entry> list(FileSet files) throws IOException {
    Path root = files.folder();
    List<Entry> found = new ArrayList<>();
    if (!Files.isDirectory(root)) {
      return found;
    }
    Filter filter = new Filter(files.includes(), files.excludes());
    int rootLength = root.resolve("x").toString().length() - 1;
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || filter.enters(name(folder))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = name(file);
            if (attributes.isRegularFile() && filter.accepts(name)) {
              found.add(new Entry(name, file, attributes));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException
                || e instanceof NoSuchFileException
                || (!file.equals(root) && !filter.enters(name(file)))) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }

          private String name(Path file) {
            return file.toString().substring(rootLength).replace(File.separatorChar, '/');
          }
        });
    found.sort(Comparator.comparing(Entry::name));
    return found;
  }

  /** Changes when a file below the folder comes, goes or is written. */
  static long stamp(Path folder) throws IOException {
    Fingerprint stamp = new Fingerprint();
    for (Entry entry : list(folder)) {
      stamp.add(entry.name());
      stamp.addStamp(entry.attributes());
    }
    return stamp.value();
  }

  /** Removes a folder with all that is in it. Links are not followed. */
  static void delete(Path folder) throws IOException {
    retain(folder, Set.of());
  }

  /** Removes every file but these, and the folders that are empty then. */
  static void retain(Path folder, Set<String> names) throws IOException {
    if (Files.exists(folder)) {
      retain(folder, "", names);
    }
  }

  private static boolean retain(Path path, String name, Set<String> names) throws IOException {
    boolean kept = false;
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          kept |= retain(child, (name.isEmpty() ? "" : name + "/") + child.getFileName(), names);
        }
      }
    } else {
      kept = names.contains(name);
    }
    if (!kept) {
      Files.deleteIfExists(path);
    }
    return kept;
  }
}
