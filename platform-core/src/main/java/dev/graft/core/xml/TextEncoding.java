package dev.graft.core.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells a file's encoding from its first bytes. */
public final class TextEncoding {
  private TextEncoding() {}

  /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
  static Optional<Charset> marked(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (head.equals("\u00FF\u00FE\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head.equals("\0\0\u00FE\u00FF")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\u00FE\u00FF") || head.indexOf(0) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    } else if (head.startsWith("\u00FF\u00FE") || head.indexOf(0) == 1) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return head.startsWith("\u00EF\u00BB\u00BF") ? Optional.of(UTF_8) : Optional.empty();
  }

  static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Decodes text that cannot declare its encoding: as marked, else UTF-8, else Windows-1252. */
  public static String decode(byte[] bytes) {
    try {
      return withoutMark(
          marked(bytes).orElse(UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
