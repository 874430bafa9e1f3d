package dev.graft.editor.files;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file's text, and all that is needed to turn it back into the same bytes.
 *
 * @param text with every line ended by {@code \n}
 */
public record Content(String text, Encoding encoding, LineEnds lineEnds) {
  /** That of a new file. */
  public static Content empty() {
    return new Content("", Encoding.DEFAULT, new LineEnds(LineEnds.Kind.system(), null));
  }

  static Content of(String raw, Encoding encoding, LineEnds.Kind usual) {
    return new Content(LineEnds.normalize(raw), encoding, LineEnds.of(raw, usual));
  }

  /** The text with its own line ends. */
  String raw() {
    return lineEnds.restore(text);
  }

  /**
   * The bytes to write. They are read back first, as some encoders put look-alikes in place of what
   * they cannot hold.
   *
   * @throws DiagnosticException at the first character of {@code file} that would be lost
   */
  public byte[] toBytes(Path file) {
    String raw = raw();
    byte[] bytes = encoding.encode(raw);
    String back = encoding.decode(bytes);
    if (back.equals(raw)) {
      return bytes;
    }
    int at = Math.min(Arrays.mismatch(raw.toCharArray(), back.toCharArray()), raw.length() - 1);
    String before = LineEnds.normalize(raw.substring(0, at));
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    int lost = raw.codePointAt(at);
    String what =
        Encoding.isRawByte(lost)
            ? String.format("the undecoded byte 0x%02X", lost & 0xff)
            : String.format("the character '%c' (U+%04X)", lost, lost);
    throw new DiagnosticException(
        new Location(file, line, before.length() - before.lastIndexOf('\n')),
        encoding.charset().name() + " cannot hold " + what);
  }
}
