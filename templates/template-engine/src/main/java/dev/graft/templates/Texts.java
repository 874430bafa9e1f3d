package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells text from other files. */
final class Texts {
  private Texts() {}

  /** An encoding in which the bytes can be read and written back unchanged; empty for a binary. */
  static Optional<Charset> charsetOf(byte[] content) {
    String head =
        new String(content, 0, Math.min(content.length, 8192), StandardCharsets.ISO_8859_1);
    List<Charset> candidates =
        head.startsWith("\u00FF\u00FE")
            ? List.of(StandardCharsets.UTF_16LE)
            : head.startsWith("\u00FE\u00FF")
                ? List.of(StandardCharsets.UTF_16BE)
                : head.indexOf(0) >= 0 ? List.of() : List.of(UTF_8, StandardCharsets.ISO_8859_1);
    return candidates.stream()
        .filter(charset -> Arrays.equals(new String(content, charset).getBytes(charset), content))
        .findFirst();
  }
}
