package dev.graft.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What a folder holds, to compare it and to bring it back. */
final class Contents {
  private Contents() {}

  /** Everything below a folder, hidden or not, with the size and checksum of each file. */
  static Map<String, String> of(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path path : walk(folder)) {
      String content = "folder";
      if (Files.isRegularFile(path)) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(path));
        content = Files.size(path) + " bytes, " + sum.getValue();
      }
      contents.put(folder.relativize(path).toString(), content);
    }
    return contents;
  }

  /** Makes {@code to} hold what {@code from} does, with the same times. */
  static void mirror(Path from, Path to) throws IOException {
    empty(Files.createDirectories(to));
    for (Path path : walk(from)) {
      if (Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
          .isOther()) {
        continue; // The socket of a killed window cannot be copied.
      }
      Path copy =
          Files.copy(
              path,
              to.resolve(from.relativize(path)),
              LinkOption.NOFOLLOW_LINKS,
              StandardCopyOption.COPY_ATTRIBUTES);
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.setLastModifiedTime(copy, Files.getLastModifiedTime(path));
      }
    }
  }

  static void empty(Path folder) throws IOException {
    List<Path> paths = walk(folder);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.delete(paths.get(i));
    }
  }

  static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.skip(1).sorted().toList();
    }
  }
}
