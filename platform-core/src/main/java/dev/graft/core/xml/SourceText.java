package dev.graft.core.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The decoded text of an XML file, and the lines and columns in it. */
final class SourceText {
  private static final char REPLACEMENT = 0xFFFD;
  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']\\s*([^\"'\\s]+)");

  private final Path file;
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  SourceText(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** The text, with its XML declaration blanked out. */
  static String decode(Path file, byte[] bytes) {
    String usual = new String(bytes, UTF_8);
    if (usual.indexOf(REPLACEMENT) < 0 && usual.indexOf(0) < 0 && !usual.contains("<?")) {
      return TextEncoding.withoutMark(usual);
    }
    Charset charset = TextEncoding.marked(bytes).orElse(null);
    if (charset == null) {
      charset = declared(file, bytes);
    }
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
    String text = TextEncoding.withoutMark(chars.flip().toString());
    if (result.isError()) {
      throw new DiagnosticException(
          new SourceText(file, text).locate(text.length()),
          "this is not valid "
              + charset
              + "; save the file as UTF-8, or name its encoding, as in"
              + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
    }
    return withoutDeclaration(text);
  }

  private static Charset declared(Path file, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Matcher declaration = DECLARATION.matcher(head);
    Matcher encoding = ENCODING.matcher(declaration.lookingAt() ? declaration.group() : "");
    // A declaration that could be read as single bytes cannot be right about UTF-16.
    if (!encoding.find() || encoding.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    try {
      return Charset.forName(encoding.group(1));
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          new Location(file, 1, 1), "the encoding '" + encoding.group(1) + "' is not known", e);
    }
  }

  // The declaration has done its job, and the parser would refuse one after a blank line.
  private static String withoutDeclaration(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.lookingAt()) {
      return text;
    }
    StringBuilder blanked = new StringBuilder(text);
    for (int i = 0; i < declaration.end(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        blanked.setCharAt(i, ' ');
      }
    }
    return blanked.toString();
  }

  /** Where the next start tag begins. Parsers only tell where one ends. */
  Location nextStartTag() {
    int at = text.indexOf('<', offset);
    while (at >= 0 && "/?!".indexOf(text.charAt(at + 1)) >= 0) {
      String end = ">";
      if (text.startsWith("<!--", at)) {
        end = "-->";
        at += "<!--".length();
      } else if (text.startsWith("<![CDATA[", at)) {
        end = "]]>";
      } else if (text.startsWith("<?", at)) {
        end = "?>";
      }
      at = text.indexOf('<', text.indexOf(end, at));
    }
    Location location = locate(at);
    offset = at + 1;
    return location;
  }

  private Location locate(int target) {
    for (; offset < target; offset++) {
      char c = text.charAt(offset);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1))) {
        line++;
        lineStart = offset + 1;
      }
    }
    return new Location(file, line, target - lineStart + 1);
  }
}
