package dev.graft.core.xml;

import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML that manifests are nearly always made of: elements, attributes, comments, plain
 * text and the five named entities. Starting the JDK's parser takes longer than reading a hundred
 * such files this way. On anything else, errors included, this gives up and leaves the file to that
 * one.
 */
final class PlainXml {
  private static final int MAX_NAME = 200;
  private static final int MAX_ATTRIBUTES = 100;
  private static final char END = 0;
  private static final List<String> ENTITIES = List.of("&lt;", "&gt;", "&amp;", "&quot;", "&apos;");
  private static final String ENTITY_VALUES = "<>&\"'";

  private final Path file;
  private final String text;

  /** The text, and a character that XML never holds, so that no loop needs to test for the end. */
  private final char[] chars;

  private final String[] pairs = new String[2 * MAX_ATTRIBUTES];
  private int at;
  private int line = 1;
  private int lineStart;

  private PlainXml(Path file, String text) {
    this.file = file;
    this.text = text;
    chars = new char[text.length() + 1];
    text.getChars(0, text.length(), chars, 0);
  }

  /** Null when the text needs a full parser. */
  static @Nullable XmlElement read(Path file, String text) {
    PlainXml xml = new PlainXml(file, text);
    XmlElement root = xml.skipBlanksAndComments() ? xml.element(1) : null;
    return root != null && xml.skipBlanksAndComments() && xml.at == text.length() ? root : null;
  }

  private @Nullable XmlElement element(int depth) {
    Location location = new Location(file, line, at - lineStart + 1);
    String name = depth <= XmlReader.MAX_DEPTH && take('<') ? name() : null;
    Map<String, String> attributes = name == null ? null : attributes();
    if (name == null || attributes == null) {
      return null;
    }
    if (take('/')) {
      return take('>') ? new XmlElement(name, attributes, List.of(), "", location) : null;
    }
    List<XmlElement> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    if (!take('>') || !content(depth, children, content) || !name.equals(name())) {
      return null;
    }
    skipBlanks();
    return take('>')
        ? new XmlElement(name, attributes, List.copyOf(children), content.toString(), location)
        : null;
  }

  private @Nullable Map<String, String> attributes() {
    int count = 0;
    while (skipBlanks() && chars[at] != '/' && chars[at] != '>') {
      String name = name();
      skipBlanks();
      if (name == null || !take('=')) {
        return null;
      }
      skipBlanks();
      String value = value();
      if (value == null || count == pairs.length) {
        return null;
      }
      for (int i = 0; i < count; i += 2) {
        if (pairs[i].equals(name)) {
          return null;
        }
      }
      pairs[count++] = name;
      pairs[count++] = value;
    }
    String[] own = new String[count];
    System.arraycopy(pairs, 0, own, 0, count);
    return new FewAttributes(own);
  }

  private @Nullable String value() {
    char quote = chars[at];
    if (!take('"') && !take('\'')) {
      return null;
    }
    int start = at;
    while (chars[at] != quote
        && chars[at] >= ' '
        && chars[at] <= '~'
        && chars[at] != '&'
        && chars[at] != '<') {
      at++;
    }
    String simple = text.substring(start, at);
    if (take(quote)) {
      return simple;
    }
    StringBuilder value = new StringBuilder(simple);
    while (!take(quote)) {
      char c = chars[at] == '<' ? END : character();
      if (c == END) {
        return null;
      }
      value.append(c < ' ' ? ' ' : c);
    }
    return value.toString();
  }

  /** Reads up to the name in the end tag. */
  private boolean content(int depth, List<XmlElement> children, StringBuilder content) {
    while (true) {
      if (chars[at] != '<') {
        char c = chars[at] == ']' ? END : character();
        if (c == END) {
          return false;
        }
        content.append(c);
      } else if (chars[at + 1] == '/') {
        at += 2;
        return true;
      } else if (chars[at + 1] == '!') {
        if (!comment()) {
          return false;
        }
      } else {
        XmlElement child = element(depth + 1);
        if (child == null) {
          return false;
        }
        children.add(child);
      }
    }
  }

  private char character() {
    if (chars[at] != '&') {
      return literal();
    }
    for (int i = 0; i < ENTITIES.size(); i++) {
      if (text.startsWith(ENTITIES.get(i), at)) {
        at += ENTITIES.get(i).length();
        return ENTITY_VALUES.charAt(i);
      }
    }
    return END;
  }

  /** Any line end comes out as a line feed. */
  private char literal() {
    char c = chars[at];
    if (c == '\n' || c == '\r') {
      at += c == '\r' && chars[at + 1] == '\n' ? 2 : 1;
      line++;
      lineStart = at;
      return '\n';
    } else if ((c < ' ' && c != '\t') || c >= Character.MIN_SURROGATE) {
      return END;
    }
    at++;
    return c;
  }

  private boolean comment() {
    if (!text.startsWith("<!--", at)) {
      return false;
    }
    at += "<!--".length();
    while (chars[at] != '-' || chars[at + 1] != '-') {
      if (literal() == END) {
        return false;
      }
    }
    at += "--".length();
    return take('>');
  }

  private @Nullable String name() {
    int start = at;
    for (char c = chars[at];
        (c >= 'a' && c <= 'z')
            || (c >= 'A' && c <= 'Z')
            || c == '_'
            || (at > start && ((c >= '0' && c <= '9') || c == '-' || c == '.'));
        c = chars[at]) {
      at++;
    }
    return at == start || at - start > MAX_NAME ? null : text.substring(start, at);
  }

  private boolean skipBlanksAndComments() {
    skipBlanks();
    while (chars[at] == '<' && chars[at + 1] == '!') {
      if (!comment()) {
        return false;
      }
      skipBlanks();
    }
    return true;
  }

  /** Whether there were any. */
  private boolean skipBlanks() {
    int start = at;
    while (chars[at] == ' ' || chars[at] == '\t' || chars[at] == '\n' || chars[at] == '\r') {
      literal();
    }
    return at > start;
  }

  private boolean take(char expected) {
    boolean found = chars[at] == expected;
    at += found ? 1 : 0;
    return found;
  }
}
