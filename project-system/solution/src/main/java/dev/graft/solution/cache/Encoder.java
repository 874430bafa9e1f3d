package dev.graft.solution.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DraftFile;
import dev.graft.core.api.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes a cache file for {@link Decoder}: a checksum, then values in the order given. The format's
 * version belongs in the file's path, so that versions of Graft leave each other's files alone.
 */
public final class Encoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Map<String, Integer> known = new HashMap<>();

  public void number(long value) {
    bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  /** Class paths repeat a great deal, so a text that came before is written as its number. */
  public void text(String value) {
    Integer index = known.putIfAbsent(value, known.size());
    if (index != null) {
      number(-1L - index);
    } else {
      byte[] encoded = value.getBytes(UTF_8);
      number(encoded.length);
      bytes.writeBytes(encoded);
    }
  }

  public void bytes(byte[] value) {
    number(value.length);
    bytes.writeBytes(value);
  }

  public void path(Path value) {
    text(value.toString());
  }

  public <T> void list(Collection<T> values, Consumer<T> element) {
    number(values.size());
    values.forEach(element);
  }

  public void diagnostic(Diagnostic value) {
    text(value.severity().name());
    Location location = value.location();
    text(location == null ? "" : location.file().toString());
    if (location != null) {
      number(location.line());
      number(location.column());
    }
    text(value.message());
  }

  /**
   * Replaces the file at once. It does not wait for the disk: the checksum shows what a crash tore.
   */
  public void writeTo(Path file) throws IOException {
    byte[] body = bytes.toByteArray();
    Files.createDirectories(file.getParent());
    try (DraftFile draft = DraftFile.beside(file)) {
      Files.write(
          draft.path(),
          ByteBuffer.allocate(Long.BYTES + body.length).putLong(checksum(body)).put(body).array());
      draft.publish();
    }
  }

  static long checksum(byte[] body) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.add(body);
    return fingerprint.value();
  }
}
