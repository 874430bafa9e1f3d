package dev.graft.addinmanager.check;

import dev.graft.language.api.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tags of a manifest with their places, however unfinished its text is. */
final class Markup {
  private static final Pattern START = Pattern.compile("<!--|<[?!]|<(/?)([\\w.:-]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([\\w.:-]*+)(?:\\s*+=\\s*+(?:\"([^\"<]*+)\"?|'([^'<]*+)'?)?)?");
  private static final int MAX_DEPTH = 100;

  /** {@code value} lies between the quotes; it is null if there are none. */
  record Attribute(String name, Span nameSpan, String text, @Nullable Span value) {}

  /** An element. */
  static final class Tag {
    final String name;
    final Span nameSpan;
    final @Nullable Tag parent;
    final List<Attribute> attributes = new ArrayList<>();
    final List<Tag> children = new ArrayList<>();

    /** Where its attributes end, and where all of it does. */
    int headEnd;

    int end;

    Tag(String name, Span nameSpan, @Nullable Tag parent) {
      this.name = name;
      this.nameSpan = nameSpan;
      this.parent = parent;
    }

    Optional<Attribute> attribute(String wanted) {
      return attributes.stream().filter(attribute -> attribute.name().equals(wanted)).findFirst();
    }

    String value(String wanted) {
      return attribute(wanted).map(Attribute::text).orElse("").strip();
    }

    boolean isCondition() {
      return Set.of("Condition", "ComplexCondition", "And", "Or", "Not").contains(name);
    }

    /** The nearest element around it that is no condition. */
    Optional<Tag> owner() {
      return parent == null || !parent.isCondition() ? Optional.ofNullable(parent) : parent.owner();
    }

    /** The path of the tree at which it stands, if it is inside a Path. */
    Optional<String> path() {
      return owner()
          .flatMap(
              owner ->
                  owner.name.equals("Path")
                      ? Optional.of(Definitions.path(owner.value("name")))
                      : owner.path().map(above -> above + "/" + owner.value("id")));
    }
  }

  final List<Tag> tags = new ArrayList<>();

  Markup(String text) {
    Deque<Tag> open = new ArrayDeque<>();
    Matcher start = START.matcher(text);
    for (int at = 0; at < text.length() && start.find(at); ) {
      at = start.end();
      String name = start.group(2);
      if (name == null) {
        int end = text.indexOf(start.group().equals("<!--") ? "-->" : ">", at);
        at = end < 0 ? text.length() : end;
      } else if (!start.group(1).isEmpty()) {
        for (boolean found = open.stream().noneMatch(tag -> tag.name.equals(name)); !found; ) {
          open.element().end = Math.min(text.length(), at + 1);
          found = open.pop().name.equals(name);
        }
      } else {
        Tag tag = new Tag(name, new Span(start.start(2), at), open.peek());
        at = readAttributes(text, at, tag);
        tags.add(tag);
        if (tag.parent != null) {
          tag.parent.children.add(tag);
        }
        if (text.startsWith(">", at) && open.size() < MAX_DEPTH) {
          tag.end = text.length();
          open.push(tag);
        }
      }
    }
  }

  private static int readAttributes(String text, int from, Tag tag) {
    int at = from;
    Matcher attribute = ATTRIBUTE.matcher(text);
    while (attribute.region(at, text.length()).lookingAt()) {
      int quoted = attribute.group(2) != null ? 2 : 3;
      String value = attribute.group(quoted);
      if (!attribute.group(1).isEmpty()) {
        tag.attributes.add(
            new Attribute(
                attribute.group(1),
                new Span(attribute.start(1), attribute.end(1)),
                value == null ? "" : value,
                value == null ? null : new Span(attribute.start(quoted), attribute.end(quoted))));
      }
      at = attribute.end();
    }
    tag.headEnd = at;
    tag.end = text.startsWith("/>", at) ? at + 2 : at;
    return at;
  }

  /** The tag in whose name or attributes a caret stands. */
  Optional<Tag> headAt(int offset) {
    return tags.stream()
        .filter(tag -> tag.nameSpan.start() <= offset && offset <= tag.headEnd)
        .findFirst();
  }
}
