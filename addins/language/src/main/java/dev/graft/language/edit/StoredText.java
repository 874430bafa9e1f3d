package dev.graft.language.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.language.api.Document;
import dev.graft.language.api.TextEdit;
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

  static byte[] bytesOf(Path file) {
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

  static StoredText decode(Path file, byte[] bytes, Charset expected) {
    Charset charset = marked(bytes).orElse(expected);
    String raw = new String(bytes, charset);
    if (!charset.canEncode() || !Arrays.equals(raw.getBytes(charset), bytes)) {
      charset = StandardCharsets.ISO_8859_1;
      raw = new String(bytes, charset);
    }
    return new StoredText(file.toAbsolutePath().normalize(), raw, charset);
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

  public Document document() {
    String text = raw.substring(start());
    return new Document(
        file,
        text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'),
        charset);
  }

  private int start() {
    return raw.startsWith(MARK) ? 1 : 0;
  }

  /** The file's bytes after sorted edits. Lines keep their ends; new ones get the most common. */
  byte[] edited(List<TextEdit> edits) {
    String lineEnd = commonLineEnd();
    StringBuilder out = new StringBuilder(raw.substring(0, start()));
    int at = start();
    int offset = 0;
    for (TextEdit edit : edits) {
      int from = advance(at, edit.span().start() - offset);
      append(out, raw.substring(at, from));
      append(out, edit.text().replace("\n", lineEnd));
      at = advance(from, edit.span().length());
      offset = edit.span().end();
    }
    append(out, raw.substring(at));
    if (!charset.newEncoder().canEncode(out)) {
      throw new DiagnosticException(
          Location.of(file), "its encoding, " + charset + ", cannot hold the new text");
    }
    return out.toString().getBytes(charset);
  }

  // A lone CR that comes to stand before an LF would make one line end of two.
  private static void append(StringBuilder out, String text) {
    if (text.startsWith("\n") && !out.isEmpty() && out.charAt(out.length() - 1) == '\r') {
      out.append('\n');
    }
    out.append(text);
  }

  private int advance(int from, int characters) {
    int at = from;
    for (int i = 0; i < characters; i++) {
      at += raw.startsWith("\r\n", at) ? 2 : 1;
    }
    return at;
  }

  private String commonLineEnd() {
    int both = 0;
    int feeds = 0;
    int returns = 0;
    for (int at = 0; at < raw.length(); at = advance(at, 1)) {
      if (raw.startsWith("\r\n", at)) {
        both++;
      } else if (raw.charAt(at) == '\n') {
        feeds++;
      } else if (raw.charAt(at) == '\r') {
        returns++;
      }
    }
    return feeds >= Math.max(both, returns) ? "\n" : both >= returns ? "\r\n" : "\r";
  }
}
