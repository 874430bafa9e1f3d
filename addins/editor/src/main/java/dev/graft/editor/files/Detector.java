package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file's encoding from its bytes.
 *
 * @param chosen what the user asked for, which settles it
 * @param declaration finds, as its first group, an encoding that the file names near its start
 * @param fallback for files that say nothing and are not UTF-8
 */
public record Detector(@Nullable Charset chosen, @Nullable Pattern declaration, Charset fallback) {
  private static final int SAMPLE = 8192;

  // The mark of UTF-32LE starts like that of UTF-16LE.
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /**
   * What was found.
   *
   * @param guessed whether it is only the fallback
   */
  record Finding(Encoding encoding, boolean guessed) {}

  /** The character set of this name, if it can be written and keeps ASCII as it is. */
  public static Optional<Charset> asciiSuperset(String name) {
    try {
      Charset charset = Charset.forName(name.strip());
      return charset.canEncode() && Arrays.equals("<a\n".getBytes(charset), "<a\n".getBytes(UTF_8))
          ? Optional.of(charset)
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public Detector choosing(@Nullable Charset charset) {
    return new Detector(charset, declaration, fallback);
  }

  /** Empty for a binary file. */
  Optional<Finding> detect(byte[] bytes) {
    if (chosen != null) {
      return certain(chosen, bytes);
    }
    if (bytes.length > 0 && bytes[0] <= 0) {
      for (String name : MARKED) {
        if (Encoding.of(Charset.forName(name), bytes).bom()) {
          return certain(Charset.forName(name), bytes);
        }
      }
    }
    String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
    if (head.indexOf(0) >= 0) {
      return isWide(bytes, UTF_16LE)
          ? certain(UTF_16LE, bytes)
          : isWide(bytes, UTF_16BE) ? certain(UTF_16BE, bytes) : Optional.empty();
    }
    Matcher declared = declaration == null ? null : declaration.matcher(head);
    if (declared != null && declared.find() && declared.group(1) != null) {
      Optional<Charset> charset = asciiSuperset(declared.group(1));
      if (charset.isPresent()) {
        return certain(charset.get(), bytes);
      }
    }
    return isMostlyUtf8(bytes)
        ? certain(UTF_8, bytes)
        : Optional.of(new Finding(new Encoding(fallback, false), true));
  }

  private static Optional<Finding> certain(Charset charset, byte[] bytes) {
    return Optional.of(new Finding(Encoding.of(charset, bytes), false));
  }

  /** Whether it reads as UTF-16 that is half ASCII or more, and has no control characters. */
  private static boolean isWide(byte[] bytes, Charset order) {
    String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE), order);
    return bytes.length % 2 == 0
        && head.chars().noneMatch(c -> c < ' ' && !Character.isWhitespace(c))
        && head.chars().filter(c -> c < 0x80).count() * 2 >= head.length();
  }

  // Legacy text hardly ever forms UTF-8 sequences by chance, so a few stray bytes do not outvote
  // them.
  private static boolean isMostlyUtf8(byte[] bytes) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    if (first == bytes.length) {
      return true;
    }
    String text = Encoding.DEFAULT.decode(bytes);
    return text.codePoints().map(c -> c < 0x80 ? 0 : Encoding.isRawByte(c) ? -1 : 1).sum() >= 0;
  }
}
