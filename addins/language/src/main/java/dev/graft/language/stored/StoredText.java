package dev.graft.language.stored;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A file's text with all that is needed to write it back as it was.
 *
 * @param raw with its own line ends, and its byte-order mark if it has one
 */
public record StoredText(Path file, String raw, Charset charset) {
  private static final int MAX_BYTES = 32 << 20;
  private static final String MARK = "\ufeff";

  public static StoredText read(Path file, Charset expected) {
    return decode(file, bytesOf(file), expected);
  }

  public static byte[] bytesOf(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new DiagnosticException(Location.of(file), "cannot read: it is not a file");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new DiagnosticException(Location.of(file), "cannot read: it is larger than 32 MiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }

  public static StoredText decode(Path file, byte[] bytes, Charset expected) {
    Charset charset = charsetOf(bytes, expected);
    return new StoredText(file.toAbsolutePath().normalize(), new String(bytes, charset), charset);
  }

  /** That of the byte-order mark, or else the expected one; ISO-8859-1 if that would lose bytes. */
  public static Charset charsetOf(byte[] bytes, Charset expected) {
    Charset charset = marked(bytes).orElse(expected);
    return charset.canEncode() && Arrays.equals(new String(bytes, charset).getBytes(charset), bytes)
        ? charset
        : StandardCharsets.ISO_8859_1;
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /** Without the byte-order mark, and with a line feed for each line end. */
  public String text() {
    String text = raw.substring(start());
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Where in {@link #raw} the text begins. */
  public int start() {
    return raw.startsWith(MARK) ? 1 : 0;
  }
}
