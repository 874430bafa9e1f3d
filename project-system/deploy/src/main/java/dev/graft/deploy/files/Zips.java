package dev.graft.deploy.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes zips and jars whose bytes depend on nothing but their entries. */
public final class Zips {
  /** The content of one entry. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String MANIFEST = JarFile.MANIFEST_NAME;
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int END_RECORD = 22;
  private static final int CENTRAL_HEADER = 46;
  private static final int CENTRAL_SIGNATURE = 0x02014b50;
  private static final byte MADE_ON_UNIX = 3;
  private static final int EXECUTABLE_FILE = 0x81ed; // rwxr-xr-x

  private Zips() {}

  /** A zip of files. {@code executable} says which of their names get that permission. */
  public static void write(Path target, Map<String, Path> files, Predicate<String> executable)
      throws IOException {
    Map<String, Content> entries = new HashMap<>();
    files.forEach((name, file) -> entries.put(name, out -> Files.copy(file, out)));
    write(target, entries);
    markExecutable(target, executable);
  }

  /** Entries are sorted, but a manifest comes first, where readers of streams look for it. */
  public static void write(Path target, Map<String, Content> entries) throws IOException {
    Map<String, Content> all =
        new TreeMap<>(
            Comparator.comparing((String name) -> !MANIFEST.startsWith(name))
                .thenComparing(Comparator.naturalOrder()));
    all.putAll(entries);
    // Class path scanners look for the entries of folders.
    for (String name : entries.keySet()) {
      for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        all.putIfAbsent(name.substring(0, slash + 1), out -> {});
      }
    }
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      for (Map.Entry<String, Content> content : all.entrySet()) {
        ZipEntry entry = new ZipEntry(content.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        content.getValue().writeTo(zip);
      }
    }
  }

  // The JDK's writer has no way to set permissions, so they are put into the finished directory.
  private static void markExecutable(Path zip, Predicate<String> executable) throws IOException {
    try (FileChannel file =
        FileChannel.open(zip, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      long at = Integer.toUnsignedLong(read(file, file.size() - END_RECORD, END_RECORD).getInt(16));
      for (ByteBuffer header = read(file, at, CENTRAL_HEADER);
          header.getInt(0) == CENTRAL_SIGNATURE;
          header = read(file, at, CENTRAL_HEADER)) {
        if (executable.test(
            UTF_8.decode(read(file, at + CENTRAL_HEADER, header.getChar(28))).toString())) {
          file.write(header.put(5, MADE_ON_UNIX).putInt(38, EXECUTABLE_FILE << 16), at);
        }
        at += (long) CENTRAL_HEADER + header.getChar(28) + header.getChar(30) + header.getChar(32);
      }
    }
  }

  private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    file.read(bytes, position);
    return bytes.clear();
  }
}
