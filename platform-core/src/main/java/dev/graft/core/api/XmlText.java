package dev.graft.core.api;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a small XML document of elements and attributes, with every value escaped. */
public final class XmlText {
  private final StringBuilder text = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element; {@code attributes} are names and values in turn. */
  public XmlText open(String name, Object... attributes) {
    tag(name, attributes).append(">\n");
    open.push(name);
    return this;
  }

  public XmlText empty(String name, Object... attributes) {
    tag(name, attributes).append("/>\n");
    return this;
  }

  public XmlText close() {
    String name = open.pop();
    text.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
    return this;
  }

  private StringBuilder tag(String name, Object... attributes) {
    text.append("  ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ').append(attributes[i]).append("=\"");
      String value = attributes[i + 1].toString();
      for (int at = 0; at < value.length(); at++) {
        char c = value.charAt(at);
        if ("<&\"\t\n\r".indexOf(c) >= 0) {
          text.append("&#").append((int) c).append(';');
        } else {
          text.append(c < ' ' ? '?' : c);
        }
      }
      text.append('"');
    }
    return text;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
