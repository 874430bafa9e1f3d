package dev.graft.language.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.language.stored.StoredText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * The text of a file at one moment, saved or not.
 *
 * @param file absolute and normalized
 * @param text without a byte-order mark, and with {@code \n} for each line end
 * @param charset what the file is written in
 */
public record Document(Path file, String text, Charset charset) {
  /** A document in UTF-8. */
  public Document(Path file, String text) {
    this(file, text, StandardCharsets.UTF_8);
  }

  /**
   * Reads a file of at most 32 MiB. A byte-order mark wins over {@code expected}. Bytes that are
   * not valid in it are read as ISO-8859-1, which loses nothing.
   *
   * @throws DiagnosticException with the file and the cause
   */
  public static Document read(Path file, Charset expected) {
    StoredText stored = StoredText.read(file, expected);
    return new Document(stored.file(), stored.text(), stored.charset());
  }

  /** The encoding in which {@link #read} would take a file of these bytes. */
  public static Charset charsetOf(byte[] bytes, Charset expected) {
    return StoredText.charsetOf(bytes, expected);
  }

  /** The line and column of an offset. It takes time in proportion to the offset. */
  public Location locate(int offset) {
    int line = 1;
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    return new Location(file, line, offset - start + 1);
  }

  /**
   * The offset of a line and a column, which count from 1.
   *
   * @throws DiagnosticException if the text has no such place
   */
  public int offsetOf(int line, int column) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        throw new DiagnosticException(Location.of(file), "there is no line " + line);
      }
    }
    int end = text.indexOf('\n', start);
    if (line < 1 || column < 1 || column - 1 > (end < 0 ? text.length() : end) - start) {
      throw new DiagnosticException(Location.of(file), "line " + line + " has no column " + column);
    }
    return start + column - 1;
  }
}
