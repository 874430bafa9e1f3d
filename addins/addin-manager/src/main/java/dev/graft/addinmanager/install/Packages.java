package dev.graft.addinmanager.install;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The {@code .graftaddin} format: a zip of an addin's folder. */
public final class Packages {
  public static final String EXTENSION = ".graftaddin";

  static final long MAX_BYTES = 512L << 20;

  private static final int MAX_ENTRIES = 20_000;
  private static final String LIMIT = "an addin may have at most 512 MiB in 20,000 files";

  private Packages() {}

  /**
   * The same folder always gives the same bytes. Hidden entries at its top, and other packages,
   * stay out.
   */
  public static void pack(Path folder, Path target) {
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      Map<String, Path> files = new TreeMap<>();
      walk.skip(1)
          .filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
          .forEach(
              file ->
                  files.put(
                      folder.relativize(file).toString().replace(File.separatorChar, '/')
                          + (Files.isDirectory(file) ? "/" : ""),
                      file));
      files.keySet().removeIf(name -> name.startsWith(".") || name.endsWith(EXTENSION));
      if (files.size() > MAX_ENTRIES
          || files.values().stream().mapToLong(file -> file.toFile().length()).sum() > MAX_BYTES) {
        throw new DiagnosticException(Location.of(folder), LIMIT);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (Map.Entry<String, Path> file : files.entrySet()) {
          ZipEntry entry = new ZipEntry(file.getKey());
          entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
          zip.putNextEntry(entry);
          if (!entry.isDirectory()) {
            Files.copy(file.getValue(), zip);
          }
        }
      }
      AtomicFiles.write(target, bytes.toByteArray());
    } catch (IOException e) {
      throw DiagnosticException.of(target, "pack", e);
    }
  }

  /** Unpacks into an empty folder, and returns the one that holds the manifest. */
  static Path unpack(Path file, Path into) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_ENTRIES
          || zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_BYTES) {
        throw new DiagnosticException(Location.of(file), LIMIT);
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path target = inside(into, entry.getName(), file);
        if (entry.getName().startsWith("__MACOSX")) {
          continue;
        }
        boolean isFolder = entry.isDirectory() || entry.getName().endsWith("\\");
        Files.createDirectories(isFolder ? target : Objects.requireNonNull(target.getParent()));
        if (!isFolder) {
          extract(zip, entry, target);
        }
      }
      // People zip the folder as often as its content.
      try (Stream<Path> listing = Files.list(into)) {
        List<Path> top = listing.toList();
        return top.size() == 1 && Files.isDirectory(top.get(0)) ? top.get(0) : into;
      }
    } catch (ZipException
        | EOFException
        | FileAlreadyExistsException
        | IllegalArgumentException e) {
      throw new DiagnosticException(
          Location.of(file), "this package is damaged or cut short: " + e.getMessage(), e);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "unpack", e);
    }
  }

  private static Path inside(Path folder, String entry, Path file) {
    String name = entry.replace('\\', '/');
    if (name.startsWith("/") || name.contains(":") || List.of(name.split("/")).contains("..")) {
      throw new DiagnosticException(
          Location.of(file),
          "this package is refused: its entry '" + entry + "' leads outside the addin's folder");
    }
    return folder.resolve(name);
  }

  /** The sizes that a zip declares are only claims, and ZipFile does not check its sums. */
  private static void extract(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      if (!copyAtMost(in, target, entry.getSize(), Progress.NONE)
          || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " is not what the table of contents says");
      }
    }
  }

  /** False, having stopped, if there are more than {@code limit} bytes. */
  static boolean copyAtMost(InputStream in, Path target, long limit, Progress progress)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int count = in.read(buffer); count >= 0 && total <= limit; count = in.read(buffer)) {
        progress.checkCancelled();
        total += count;
        out.write(buffer, 0, count);
      }
      return total <= limit;
    }
  }

  public static String sha256(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
