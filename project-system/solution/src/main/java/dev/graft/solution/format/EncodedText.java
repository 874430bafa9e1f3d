package dev.graft.solution.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an XML file, which becomes the same bytes again. A byte-order mark is part of it. */
public record EncodedText(String text, Charset charset) {
  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']\\s*([^\"'\\s]+)");

  /** Reads a file of at most 16 MiB. */
  public static byte[] bytesOf(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is larger than 16 MiB");
    }
    return Files.readAllBytes(file);
  }

  /** Bytes that are wrong in the file's encoding become replacement characters. */
  public static EncodedText decode(byte[] bytes) {
    Charset charset =
        charsetOf(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    // The decoders of UTF-32 swallow the mark.
    String text = new String(bytes, charset);
    boolean swallowed = charset.name().startsWith("UTF-32") && !text.startsWith("\uFEFF");
    return new EncodedText(swallowed ? "\uFEFF" + text : text, charset);
  }

  public byte[] bytes() {
    return text.getBytes(charset);
  }

  private static Charset charsetOf(String head) {
    if (head.startsWith("\u00FF\u00FE\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00FE\u00FF") || head.indexOf(0) == 0) {
      return StandardCharsets.UTF_16BE;
    } else if (head.startsWith("\u00FF\u00FE") || head.indexOf(0) == 1) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    try {
      return declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
          ? Charset.forName(declared.group(1))
          : UTF_8;
    } catch (IllegalArgumentException e) {
      return UTF_8;
    }
  }

  /** An attribute's value or an element's text, without its entities. */
  public static String unescape(String written) {
    return Pattern.compile("&(#x[0-9a-fA-F]{1,6}|#\\d{1,7}|lt|gt|amp|quot|apos);")
        .matcher(written.replaceAll("\r\n|[\t\r\n]", " "))
        .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
  }

  private static String character(String entity) {
    return switch (entity) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> {
        int code =
            entity.startsWith("#x")
                ? Integer.parseInt(entity.substring(2), 16)
                : Integer.parseInt(entity.substring(1));
        yield Character.isValidCodePoint(code) ? Character.toString(code) : "?";
      }
    };
  }
}
