package dev.graft.java.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.FileSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Finds the Java files of a source folder. */
public final class SourceFiles {
  /** A folder that is no project may be anything, such as a whole disk. */
  private static final int MAX_LOOSE_ENTRIES = 50_000;

  /** A source file; {@code included} unless the project leaves it out of the build. */
  public record Found(Path path, Charset charset, long modified, long stamp, boolean included) {}

  private SourceFiles() {}

  public static List<Found> of(FileSet files, Charset charset, Progress progress) {
    return walk(files, charset, Integer.MAX_VALUE, Integer.MAX_VALUE, progress);
  }

  /** Those of a folder that no project describes, down to {@code depth}. */
  public static List<Found> loose(Path folder, int depth, Progress progress) {
    return walk(FileSet.of(folder), UTF_8, depth, MAX_LOOSE_ENTRIES, progress);
  }

  private static List<Found> walk(
      FileSet files, Charset charset, int depth, int limit, Progress progress) {
    Path root = files.folder().toAbsolutePath().normalize();
    Predicate<Path> included = files.filter();
    List<Found> found = new ArrayList<>();
    FileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          private int entries;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            progress.checkCancelled();
            return !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && file.toString().endsWith(".java")) {
              FileTime time = attributes.lastModifiedTime();
              long stamp =
                  (time.to(TimeUnit.NANOSECONDS) * 31 + attributes.size()) * 31
                      + charset.hashCode();
              found.add(new Found(file, charset, time.toMillis(), stamp, included.test(file)));
            }
            return ++entries < limit ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE; // absent, a loop of links, or not ours to read
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw DiagnosticException.of(root, "read", e);
    }
    found.sort(Comparator.comparing(Found::path));
    return found;
  }
}
