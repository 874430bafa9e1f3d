package dev.graft.deploy.files;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.DraftFile;
import dev.graft.core.api.Location;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** The few things that deploying does to files and folders. */
public final class Disk {
  private static final int MAX_FILES = 200_000;

  private Disk() {}

  /**
   * The files below a folder by their paths from it, with forward slashes; none if it is absent.
   */
  public static Map<String, Path> filesBelow(Path folder) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        walk.filter(Files::isRegularFile)
            .limit(MAX_FILES + 1L)
            .forEach(
                file ->
                    files.put(
                        folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    if (files.size() > MAX_FILES) {
      throw new DiagnosticException(
          Location.of(folder), "this folder has more files than the limit of " + MAX_FILES);
    }
    return files;
  }

  /** False for null, and on Windows, where every file counts as one. */
  public static boolean isExecutable(@Nullable Path file) {
    return file != null && File.separatorChar == '/' && Files.isExecutable(file);
  }

  /** Equal for equal content, and otherwise all but never. */
  static String fingerprint(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + "-"
          + Long.toHexString(in.getChecksum().getValue());
    }
  }

  /** A program that has the old file open keeps reading the old one. */
  public static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(Objects.requireNonNull(to.getParent()));
    try (DraftFile draft = DraftFile.beside(to)) {
      Files.copy(from, draft.path());
      draft.path().toFile().setWritable(true);
      draft.publish();
    }
  }

  /** Deletes a folder of Graft's own, if it is there. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> walk = Files.walk(folder)) {
        walk.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
