package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** What a file held at one moment. */
public final class DiskFile {
  public static final int MAX_BYTES = 32 << 20;
  public static final int MAX_LINES = 1_000_000;

  /** The {@link #fingerprint} of a file that does not exist. */
  public static final long MISSING = -1;

  private final Path file;
  private final byte @Nullable [] bytes;
  private final long fingerprint;

  /**
   * A file as text.
   *
   * @param guessed whether nothing in the file told its encoding
   */
  public record Decoded(Content content, boolean guessed) {}

  private DiskFile(Path file, byte @Nullable [] bytes, long fingerprint) {
    this.file = file;
    this.bytes = bytes;
    this.fingerprint = fingerprint;
  }

  /** Reads it. A missing file is empty, and of one that is too large only the size is noted. */
  public static DiskFile read(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new DiagnosticException(Location.of(file), "it is not a regular file");
      }
      if (attributes.size() <= MAX_BYTES) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(MAX_BYTES + 1);
          return new DiskFile(file, bytes.length > MAX_BYTES ? null : bytes, fingerprintOf(bytes));
        }
      }
      return new DiskFile(
          file, null, attributes.size() * 31 + attributes.lastModifiedTime().toMillis());
    } catch (NoSuchFileException e) {
      return new DiskFile(file, new byte[0], MISSING);
    } catch (IOException e) {
      // Where a file stands in the place of one of its folders, it is just as missing.
      if (Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
          .anyMatch(Files::isRegularFile)) {
        return new DiskFile(file, new byte[0], MISSING);
      }
      throw DiagnosticException.of(file, "read", e);
    }
  }

  /** Replaces a file atomically, and returns what it now holds. */
  public static DiskFile write(Path file, Content content) {
    byte[] bytes = content.toBytes(file);
    try {
      AtomicFiles.write(file, bytes);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
    return new DiskFile(file, bytes, fingerprintOf(bytes));
  }

  /** Stands for the bytes. Times and sizes would miss a quick change of one character. */
  public long fingerprint() {
    return fingerprint;
  }

  public boolean exists() {
    return fingerprint != MISSING;
  }

  public boolean isTooLarge() {
    return bytes == null;
  }

  /** The text alone, to search in; empty when the file is binary or too large. */
  public Optional<String> text(Detector detector) {
    byte[] all = bytes;
    return all == null
        ? Optional.empty()
        : detector.detect(all).map(found -> LineEnds.normalize(found.encoding().decode(all)));
  }

  /**
   * The content, which is sure to give the same bytes when it is written.
   *
   * @throws DiagnosticException when the file cannot be edited as text
   */
  public Decoded decode(Detector detector) {
    if (bytes == null) {
      throw refusal(
          "it is larger than " + (MAX_BYTES >> 20) + " MiB, the most that the editor opens");
    }
    Detector.Finding found =
        detector.detect(bytes).orElseThrow(() -> refusal("it is a binary file"));
    Encoding encoding = found.encoding();
    String raw = encoding.decode(bytes);
    if (!Arrays.equals(encoding.encode(raw), bytes)) {
      if (detector.chosen() != null) {
        throw refusal(
            "reading it as " + encoding.label() + " and saving it would change its bytes");
      }
      return new Decoded(decode(detector.choosing(ISO_8859_1)).content(), true);
    }
    Content content = Content.of(raw, encoding, LineEnds.Kind.system());
    if (raw.length() > MAX_LINES
        && content.text().chars().filter(c -> c == '\n').count() > MAX_LINES) {
      throw refusal("it has more than a million lines, the most that the editor opens");
    }
    return new Decoded(content, found.guessed());
  }

  private DiagnosticException refusal(String reason) {
    return new DiagnosticException(Location.of(file), reason);
  }

  private static long fingerprintOf(byte[] bytes) {
    long fingerprint = 0;
    for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
      sum.update(bytes);
      fingerprint = (fingerprint << 32) | sum.getValue();
    }
    return fingerprint & Long.MAX_VALUE;
  }
}
