package dev.graft.query.rules;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that people write. */
final class TextFiles {
  private TextFiles() {}

  /**
   * UTF-8, or UTF-16 with a byte-order mark; each line ends in a line feed.
   *
   * @throws DiagnosticException naming the cause
   */
  static String read(Path file, int maxMebibytes) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new DiagnosticException(Location.of(file), "cannot read: it is no regular file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((maxMebibytes << 20) + 1);
      if (bytes.length > maxMebibytes << 20) {
        throw new IOException("it is larger than " + maxMebibytes + " MiB");
      }
      boolean wide = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
      String text =
          (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      if (text.indexOf(0) >= 0) {
        throw new CharacterCodingException();
      }
      return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
          .replace("\r\n", "\n")
          .replace('\r', '\n');
    } catch (CharacterCodingException e) {
      throw new DiagnosticException(
          Location.of(file), "cannot read: it is not in UTF-8; save it so", e);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }
}
