package dev.graft.codeview.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Javadoc and simple HTML into words. It knows the tags that shape text, and passes over the
 * rest, so nothing is ever loaded.
 */
public final class Markup {
  /** How a word is set. */
  enum Face {
    PLAIN,
    BOLD,
    ITALIC,
    CODE,
    LINK,
    LABEL
  }

  /** What comes before a word, from the least to the most. */
  enum Gap {
    NONE,
    SPACE,
    LINE,
    PARAGRAPH
  }

  /** {@code indent} is the level of the lines that start with this word. */
  public record Word(String text, Face face, Gap gap, int indent) {}

  private static final int MAX_CHARACTERS = 100_000;
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<inline>\\{@\\w++)|<(?<tag>/?[a-zA-Z]\\w*+)[^<>]*+>|(?<remark><!--[^>]*+>)|(?m:^[ \\t]*+@(?<block>[a-zA-Z]++))|(?<space>\\s)|(?<word>[^\\s<{]++|.)",
          Pattern.DOTALL);
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|[a-z]{2,6});");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", "\u00a0", "mdash",
          "—", "ndash", "–", "le", "≤", "ge", "≥");
  private static final Map<String, String> LABELS =
      Map.of("param", "", "return", "Returns", "exception", "Throws");

  private final List<Word> words = new ArrayList<>();
  private final Deque<Face> faces = new ArrayDeque<>();
  private Gap gap = Gap.NONE;
  private int indent;
  private boolean preformatted;
  private boolean nameIsNext;
  private boolean inBlockTags;

  private Markup() {}

  public static List<Word> ofComment(String comment) {
    return ofHtml(comment.replaceAll("^/\\*+|\\*/$", "").replaceAll("(?m)^[ \\t]*+\\*+ ?", ""));
  }

  public static List<Word> ofHtml(String html) {
    Markup markup = new Markup();
    markup.read(html.substring(0, Math.min(html.length(), MAX_CHARACTERS)));
    return markup.words;
  }

  private void read(String text) {
    Matcher piece = PIECE.matcher(text);
    int at = 0;
    while (piece.find(at)) {
      at = piece.end();
      if (piece.group("inline") != null) {
        int end = closingBrace(text, at);
        inline(piece.group("inline").substring(2), text.substring(Math.min(at + 1, end), end));
        at = Math.min(end + 1, text.length());
      } else if (piece.group("tag") != null) {
        tag(piece.group("tag").toLowerCase(Locale.ROOT));
      } else if (piece.group("block") != null && !preformatted) {
        blockTag(piece.group("block"));
      } else if (piece.group("remark") == null) {
        text(decoded(piece.group()), face());
      }
    }
  }

  private static int closingBrace(String text, int from) {
    int open = 1;
    int at = from;
    for (; at < text.length() && open > 0; at++) {
      open += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
    }
    return open == 0 ? at - 1 : at;
  }

  private void inline(String name, String content) {
    switch (name) {
      case "link", "linkplain", "value" -> {
        String target = content.strip().replaceFirst("(?s)^([^\\s(]*+(\\([^)]*+\\))?).*", "$1");
        String label = content.strip().substring(target.length());
        text(
            label.isBlank() ? target.replaceFirst("^#", "").replace('#', '.') : label.strip(),
            Face.LINK);
      }
      case "inheritDoc" -> text("As inherited.", Face.ITALIC);
      default -> text(content, name.equals("code") || name.equals("snippet") ? Face.CODE : face());
    }
  }

  private void blockTag(String name) {
    faces.clear();
    separate(inBlockTags ? Gap.LINE : Gap.PARAGRAPH);
    inBlockTags = true;
    indent = 0;
    text(
        LABELS.getOrDefault(
            name, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)),
        Face.LABEL);
    nameIsNext = Set.of("param", "throws", "exception").contains(name);
    indent = name.equals("param") ? 0 : 1;
  }

  private void tag(String name) {
    if (nameIsNext) {
      text("<" + name.toUpperCase(Locale.ROOT) + ">", face()); // a type parameter
      return;
    }
    boolean closes = name.startsWith("/");
    String plain = closes ? name.substring(1) : name;
    Face face =
        switch (plain) {
          case "b", "strong", "dt", "th", "h1", "h2", "h3", "h4", "h5", "h6" -> Face.BOLD;
          case "i", "em", "var", "cite" -> Face.ITALIC;
          case "code", "tt", "pre", "kbd", "samp" -> Face.CODE;
          case "a" -> Face.LINK;
          default -> Face.PLAIN;
        };
    if (face != Face.PLAIN && closes) {
      faces.poll();
    } else if (face != Face.PLAIN) {
      faces.push(face);
    }
    switch (plain) {
      case "p", "pre", "table", "h1", "h2", "h3", "h4", "h5", "h6" -> separate(Gap.PARAGRAPH);
      case "br", "tr", "dt", "li", "div" -> separate(Gap.LINE);
      case "td", "th" -> text(closes ? "\u00a0\u00a0" : "", Face.PLAIN);
      case "ul", "ol", "dd", "blockquote" -> {
        separate(Gap.LINE);
        indent = Math.max(0, indent + (closes ? -1 : 1));
      }
      default -> {}
    }
    preformatted = plain.equals("pre") ? !closes : preformatted;
    if (name.equals("li")) {
      text("• ", Face.PLAIN);
    }
  }

  private void text(String text, Face face) {
    for (String part : text.split("(?<=\\s)|(?=\\s)", -1)) {
      if (part.equals("\n") && preformatted) {
        separate(gap == Gap.LINE ? Gap.PARAGRAPH : Gap.LINE);
      } else if (part.isBlank() && !preformatted) {
        separate(part.isEmpty() ? Gap.NONE : Gap.SPACE);
      } else if (!part.isEmpty()) {
        words.add(
            new Word(
                part.replace('\t', ' '),
                nameIsNext ? Face.CODE : face,
                words.isEmpty() ? Gap.NONE : gap,
                indent + (preformatted ? 1 : 0)));
        gap = Gap.NONE;
        indent = nameIsNext ? 1 : indent;
        nameIsNext = false;
      }
    }
  }

  private void separate(Gap more) {
    gap = more.compareTo(gap) > 0 ? more : gap;
  }

  private Face face() {
    return faces.isEmpty() ? Face.PLAIN : faces.element();
  }

  private static String decoded(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity -> {
              String name = entity.group(1);
              return Matcher.quoteReplacement(
                  !name.startsWith("#")
                      ? ENTITIES.getOrDefault(name, entity.group())
                      : Character.toString(
                          Integer.decode(
                              name.startsWith("#x")
                                  ? "0" + name.substring(1)
                                  : name.replaceFirst("#0*(?=\\d)", ""))));
            });
  }
}
