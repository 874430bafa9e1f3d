package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.format.EncodedText;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A well-formed XML file, kept as the pieces that it was written in. XML libraries give up quotes,
 * entities and the spaces inside tags, so a file saved through them changes where nobody edited it.
 */
final class XmlDocument {
  private static final Pattern NAME = Pattern.compile("<([^\\s/>]+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s+([^\\s=/>]+)\\s*=\\s*)([\"'])(.*?)\\3", Pattern.DOTALL);
  private static final Pattern TEXT =
      Pattern.compile(
          "\r\n|[\r\n]|[ \t]+|[^<\r\n \t]+|<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<![^>]*>",
          Pattern.DOTALL);

  private final Charset charset;
  private final String lineEnd;
  private final List<Token> outermost = new ArrayList<>();

  XmlDocument(EncodedText source) {
    charset = source.charset();
    String text = source.text();
    Matcher firstEnd = Pattern.compile("\r\n|[\r\n]").matcher(text);
    lineEnd = firstEnd.find() ? firstEnd.group() : "\n";
    Deque<Tag> open = new ArrayDeque<>();
    Matcher other = TEXT.matcher(text);
    for (int at = 0; at < text.length(); ) {
      Consumer<Token> into = open.isEmpty() ? outermost::add : open.element()::parsed;
      if (other.region(at, text.length()).lookingAt()) {
        into.accept(new Token.Text(other.group()));
        at = other.end();
      } else if (text.startsWith("</", at)) {
        int end = text.indexOf('>', at) + 1;
        open.pop().parsedEnd(text.substring(at, end));
        at = end;
      } else {
        at = startTag(text, at, into, open);
      }
    }
  }

  private int startTag(String text, int start, Consumer<Token> into, Deque<Tag> open) {
    Matcher part = NAME.matcher(text).region(start, text.length());
    if (!part.lookingAt()) {
      throw new IllegalArgumentException("not well-formed at offset " + start);
    }
    Tag tag = new Tag(this, part.group(1));
    List<Tag.Attribute> attributes = new ArrayList<>();
    int at = part.end();
    while (part.usePattern(ATTRIBUTE).region(at, text.length()).lookingAt()) {
      attributes.add(
          new Tag.Attribute(part.group(1), part.group(2), part.group(3).charAt(0), part.group(4)));
      at = part.end();
    }
    int end = text.indexOf('>', at) + 1;
    tag.parsedStart(attributes, text.substring(at, end));
    into.accept(tag);
    if (!text.startsWith("/>", end - 2)) {
      open.push(tag);
    }
    return end;
  }

  Tag root() {
    return (Tag) outermost.stream().filter(Tag.class::isInstance).findFirst().orElseThrow();
  }

  byte[] bytes() {
    StringBuilder out = new StringBuilder();
    outermost.forEach(token -> token.writeTo(out));
    return new EncodedText(out.toString(), charset).bytes();
  }

  String lineEnd() {
    return lineEnd;
  }

  String indentStep() {
    return root().children().stream()
        .map(Tag::indent)
        .filter(indent -> !indent.isEmpty())
        .findFirst()
        .orElse("  ");
  }

  /** {@code delimiter} is the one character that may not stand in this place besides the usual. */
  String escape(String value, char delimiter) {
    StringBuilder out = new StringBuilder();
    CharsetEncoder encoder = charset.newEncoder();
    for (int c : value.codePoints().toArray()) {
      boolean blank = c == '\t' || c == '\n' || c == '\r';
      if ((c < ' ' && !blank)
          || Character.getType(c) == Character.SURROGATE
          || c == 0xFFFE
          || c == 0xFFFF) {
        throw new DiagnosticException(
            null, String.format(Locale.ROOT, "XML cannot hold the character U+%04X", c));
      } else if (c == '&') {
        out.append("&amp;");
      } else if (c == '<') {
        out.append("&lt;");
      } else if (c == '"' && c == delimiter) {
        out.append("&quot;");
      } else if (blank || c == delimiter || !encoder.canEncode(Character.toString(c))) {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
