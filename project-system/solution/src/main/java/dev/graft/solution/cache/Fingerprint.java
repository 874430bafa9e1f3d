package dev.graft.solution.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * 64 bits that change when what was added changes. Two checksums make them: they run in hardware,
 * whereas a {@code MessageDigest} takes longer to start than an idle build takes in all.
 */
public final class Fingerprint {
  private static final int MAX_BYTES_READ = 1 << 20;

  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();

  public void add(long number) {
    update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
  }

  public void add(byte[] bytes) {
    add(bytes.length);
    update(bytes);
  }

  public void add(String text) {
    add(text.getBytes(UTF_8));
  }

  /** Adds a file's size and time, without opening it. */
  public void addStamp(BasicFileAttributes file) {
    add(file.size());
    add(file.lastModifiedTime().to(TimeUnit.NANOSECONDS));
  }

  /** Adds a file's content, because times miss quick edits; of a large file, only the stamp. */
  public void addContent(Path file, BasicFileAttributes attributes) throws IOException {
    if (attributes.size() > MAX_BYTES_READ) {
      addStamp(attributes);
    } else {
      add(Files.readAllBytes(file));
    }
  }

  public long value() {
    return high.getValue() << Integer.SIZE | low.getValue();
  }

  private void update(byte[] bytes) {
    high.update(bytes);
    low.update(bytes);
  }
}
