package dev.graft.assist.view;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes documentation safe for Swing, which would fetch images and construct objects for it. */
final class Html {
  private static final int MAX_LENGTH = 20_000;
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9]*+)[^<>]*+>|<");
  private static final Set<String> KEPT =
      Set.of(
          "p",
          "br",
          "b",
          "strong",
          "i",
          "em",
          "code",
          "tt",
          "pre",
          "ul",
          "ol",
          "li",
          "dl",
          "dt",
          "dd",
          "blockquote",
          "table",
          "tr",
          "td",
          "th",
          "sub",
          "sup",
          "hr",
          "div");

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  /** Keeps the text, and the tags that format it, without their attributes. */
  static String clean(String html) {
    String cut = html.length() > MAX_LENGTH ? html.substring(0, MAX_LENGTH) + "…" : html;
    return TAG.matcher(cut)
        .replaceAll(
            tag -> {
              if (tag.group(2) == null) {
                return "&lt;";
              }
              String name = tag.group(2).toLowerCase(Locale.ROOT).replaceFirst("^h[1-6]$", "h4");
              return KEPT.contains(name) || name.equals("h4")
                  ? "<" + tag.group(1) + name + ">"
                  : "";
            });
  }
}
