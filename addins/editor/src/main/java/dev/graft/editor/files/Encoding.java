package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A character set, with or without a byte-order mark. Bytes that it cannot decode become the lone
 * surrogates U+DC00 to U+DCFF, which no valid text holds, and are written back as they were.
 */
public record Encoding(Charset charset, boolean bom) {
  public static final Encoding DEFAULT = new Encoding(UTF_8, false);

  private static final char MARK = 0xFEFF;
  private static final char FIRST_RAW_BYTE = 0xDC00;

  /** All that can be both read and written, Unicode first. */
  public static List<Encoding> available() {
    List<Encoding> all = new ArrayList<>();
    for (Charset charset : Charset.availableCharsets().values()) {
      // Some always write a mark; their siblings with a stated byte order serve instead.
      if (charset.canEncode()
          && "aa".getBytes(charset).length == 2 * "a".getBytes(charset).length) {
        all.add(new Encoding(charset, false));
        if (isUnicode(charset)) {
          all.add(new Encoding(charset, true));
        }
      }
    }
    all.sort(
        Comparator.comparing((Encoding each) -> !each.charset.equals(UTF_8))
            .thenComparing(each -> !isUnicode(each.charset)));
    return all;
  }

  /** The character set, with a mark if the bytes start with one. */
  static Encoding of(Charset charset, byte[] bytes) {
    if (!isUnicode(charset)) {
      return new Encoding(charset, false);
    }
    byte[] mark = new Encoding(charset, true).mark();
    return new Encoding(
        charset, Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length))));
  }

  /** How many undecodable bytes a text holds. */
  public static int rawBytes(String text) {
    return (int) text.codePoints().filter(Encoding::isRawByte).count();
  }

  public String label() {
    return charset.name() + (bom ? " with BOM" : "");
  }

  String decode(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    int skip = mark().length;
    ByteBuffer in = ByteBuffer.wrap(bytes, skip, bytes.length - skip);
    CharBuffer out =
        CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()) + 2);
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      for (int i = 0; i < result.length(); i++) {
        out.put((char) (FIRST_RAW_BYTE + (in.get() & 0xff)));
      }
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  /** Stops before the first character that it cannot hold, so callers must check the result. */
  byte[] encode(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    CharBuffer in = CharBuffer.wrap(text.toCharArray());
    ByteBuffer chunk = ByteBuffer.allocate(8192);
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length() + 8);
    out.writeBytes(mark());
    while (true) {
      CoderResult result = encoder.encode(in, chunk.clear(), true);
      out.write(chunk.array(), 0, chunk.position());
      if (result.isError() && isRawByte(in.charAt(0))) {
        out.write(in.get() - FIRST_RAW_BYTE);
      } else if (!result.isOverflow()) {
        break;
      }
    }
    encoder.flush(chunk.clear());
    out.write(chunk.array(), 0, chunk.position());
    return out.toByteArray();
  }

  static boolean isRawByte(int codePoint) {
    return codePoint >= FIRST_RAW_BYTE && codePoint <= FIRST_RAW_BYTE + 0xff;
  }

  private static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF-");
  }

  private byte[] mark() {
    return bom ? String.valueOf(MARK).getBytes(charset) : new byte[0];
  }
}
