package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.format.EncodedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An element that can be changed without disturbing the text around it. */
final class Tag implements Token {
  /** {@code head} runs from the blanks before the name to the equals sign and its blanks. */
  record Attribute(String head, String name, char quote, String written) {}

  private final XmlDocument document;
  private final String name;
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<Token> content = new ArrayList<>();
  private @Nullable Tag parent;
  private String startEnd = "/>";
  private String endTag = "";

  Tag(XmlDocument document, String name) {
    this.document = document;
    this.name = name;
  }

  /** For the parser: the rest of the start tag. */
  void parsedStart(List<Attribute> parsed, String end) {
    attributes.addAll(parsed);
    startEnd = end;
  }

  /** For the parser: the next piece inside it. */
  void parsed(Token token) {
    content.add(token);
    if (token instanceof Tag child) {
      child.parent = this;
    }
  }

  void parsedEnd(String written) {
    endTag = written;
  }

  String name() {
    return name;
  }

  Tag parent() {
    return Objects.requireNonNull(parent);
  }

  boolean isWithin(Tag other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  List<Tag> children() {
    return content.stream().filter(Tag.class::isInstance).map(Tag.class::cast).toList();
  }

  List<Tag> children(String tag) {
    return children().stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** The first child of this name, which is added when there is none. */
  Tag child(String tag) {
    return children(tag).stream().findFirst().orElseGet(() -> add(tag));
  }

  /** Without the spaces around it; empty when it is absent. */
  String get(String attribute) {
    return attributes.stream()
        .filter(own -> own.name().equals(attribute))
        .map(own -> EncodedText.unescape(own.written()).strip())
        .findFirst()
        .orElse("");
  }

  /** The empty string removes the attribute. */
  Tag set(String attribute, String value) {
    int at = attributes.stream().map(Attribute::name).toList().indexOf(attribute);
    if (value.isEmpty()) {
      attributes.removeIf(own -> own.name().equals(attribute));
    } else if (at < 0) {
      if (!attribute.matches("[A-Za-z_][\\w.-]*")) {
        throw new DiagnosticException(null, "'" + attribute + "' cannot be the name of a property");
      }
      attributes.add(
          new Attribute(" " + attribute + "=", attribute, '"', document.escape(value, '"')));
    } else if (!EncodedText.unescape(attributes.get(at).written()).equals(value)) {
      Attribute old = attributes.get(at);
      attributes.set(
          at,
          new Attribute(old.head(), attribute, old.quote(), document.escape(value, old.quote())));
    }
    return this;
  }

  /** The text inside it, without comments and the spaces around it. */
  String text() {
    StringBuilder out = new StringBuilder();
    content.stream().filter(Tag::isNoComment).forEach(token -> token.writeTo(out));
    return EncodedText.unescape(out.toString()).strip();
  }

  void setText(String value) {
    open();
    content.removeIf(Tag::isNoComment);
    content.add(0, new Token.Text(document.escape(value, '>')));
  }

  private static boolean isNoComment(Token token) {
    return !(token instanceof Token.Text text && text.written().startsWith("<!--"));
  }

  /** Adds an empty element, after the last of its name or else after all others. */
  Tag add(String tag) {
    Tag child = new Tag(document, tag);
    adopt(child);
    return child;
  }

  /** Moves an element here, and indents its lines to suit. */
  void take(Tag child) {
    String before = child.indent();
    child.remove();
    adopt(child);
    child.reindent(before, child.indent());
  }

  /** Takes its line with it, unless something else stands there. */
  void remove() {
    List<Token> around = parent().content;
    int at = around.indexOf(this);
    int from = at > 0 && around.get(at - 1).isBlanks() ? at - 1 : at;
    int to = at + 1 < around.size() && around.get(at + 1).isBlanks() ? at + 2 : at + 1;
    boolean alone =
        from > 0
            && around.get(from - 1).isLineEnd()
            && to < around.size()
            && around.get(to).isLineEnd();
    around.subList(alone ? from - 1 : at, to).clear();
    parent = null;
  }

  /** The blanks that start its line. */
  String indent() {
    if (parent == null) {
      return "";
    }
    List<Token> around = parent.content;
    for (int at = around.indexOf(this) - 1; at >= 0; at--) {
      if (around.get(at).isLineEnd()) {
        return around.get(at + 1).isBlanks() ? ((Token.Text) around.get(at + 1)).written() : "";
      }
    }
    return parent.indent();
  }

  private void adopt(Tag child) {
    List<Tag> siblings = children(child.name).isEmpty() ? children() : children(child.name);
    open();
    if (content.stream().noneMatch(Token::isLineEnd) && siblings.isEmpty()) {
      content.addAll(newLine(indent()));
    }
    int at;
    String indent;
    if (siblings.isEmpty()) {
      indent = indent() + document.indentStep();
      at = content.size() - 1;
      while (!content.get(at).isLineEnd()) {
        at--;
      }
    } else {
      Tag last = siblings.get(siblings.size() - 1);
      indent = last.indent();
      // A comment at the end of a line stays with that line.
      at = content.indexOf(last) + 1;
      while (at < content.size() && !content.get(at).isLineEnd()) {
        at++;
      }
    }
    content.add(at, child);
    if (at < content.size() - 1) {
      content.addAll(at, newLine(indent));
    }
    child.parent = this;
  }

  private List<Token> newLine(String indent) {
    Token end = new Token.Text(document.lineEnd());
    return indent.isEmpty() ? List.of(end) : List.of(end, new Token.Text(indent));
  }

  private void open() {
    if (endTag.isEmpty()) {
      startEnd = ">";
      endTag = "</" + name + ">";
    }
  }

  private void reindent(String before, String after) {
    for (int at = 0; at < content.size(); at++) {
      if (content.get(at) instanceof Tag child) {
        child.reindent(before, after);
      } else if (content.get(at).isLineEnd()) {
        boolean more = at + 1 < content.size();
        String old =
            more && content.get(at + 1).isBlanks()
                ? ((Token.Text) content.get(at + 1)).written()
                : "";
        if (old.startsWith(before) && !(more && content.get(at + 1).isLineEnd())) {
          content.subList(at + 1, old.isEmpty() ? at + 1 : at + 2).clear();
          String indent = after + old.substring(before.length());
          if (!indent.isEmpty()) {
            content.add(at + 1, new Token.Text(indent));
          }
        }
      }
    }
  }

  @Override
  public void writeTo(StringBuilder out) {
    out.append('<').append(name);
    for (Attribute attribute : attributes) {
      out.append(attribute.head())
          .append(attribute.quote())
          .append(attribute.written())
          .append(attribute.quote());
    }
    out.append(startEnd);
    content.forEach(token -> token.writeTo(out));
    out.append(endTag);
  }
}
