package dev.graft.toolbox.ui;

import dev.graft.toolbox.api.Tool;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** From a text to a snippet, and from that to what is inserted. */
final class Snippets {
  private static final String CARET = "$caret$";
  private static final String SELECTION = "$selection$";
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_LABEL = 40;

  /** What takes the place of the selection, and where in it the caret goes. */
  record Insertion(String text, int caret) {}

  private Snippets() {}

  /** Empty for a text that is blank or too long. */
  static Optional<Tool> of(String given) {
    // XML cannot hold these.
    String text = given.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]", "");
    if (text.isBlank() || text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String first = text.strip().lines().findFirst().orElse("").strip();
    // A selection often starts after the indentation of its first line.
    String rest = text.lines().skip(1).collect(Collectors.joining("\n")).stripIndent();
    String body =
        Character.isWhitespace(text.charAt(0)) || text.lines().count() == 1
            ? text.stripTrailing().stripIndent()
            : first + "\n" + rest;
    String label =
        first.codePointCount(0, first.length()) > MAX_LABEL
            ? first.substring(0, first.offsetByCodePoints(0, MAX_LABEL)) + "…"
            : first;
    return Optional.of(Tool.snippet("snippet:" + UUID.randomUUID(), label, body));
  }

  static String withoutMarks(String snippet) {
    return snippet.replace(CARET, "").replace(SELECTION, "");
  }

  /**
   * Indents a snippet as the line where it lands, and the selection as its place in the snippet.
   *
   * @param before that line, up to the selection
   */
  static Insertion insertion(String snippet, String before, String selected, String unit) {
    // Whole lines bring their indentation and their last line break, which stay outside.
    boolean wraps = snippet.contains(SELECTION);
    String lead = wraps && before.isBlank() ? indentOf(selected) : "";
    String end = wraps && selected.endsWith("\n") ? "\n" : "";
    String code = selected.substring(lead.length(), selected.length() - end.length());
    String depth =
        snippet
            .lines()
            .filter(line -> line.contains(SELECTION))
            .findFirst()
            .map(line -> indentOf(line).replace("\t", unit))
            .orElse("");
    String deeper = code.replaceAll("\n(?!\n)", "\n" + depth);
    String laid = lead + snippet.replace("\t", unit).replace("\n", "\n" + indentOf(before + lead));
    UnaryOperator<String> expand = part -> part.replace(CARET, "").replace(SELECTION, deeper);
    int mark = laid.indexOf(CARET);
    return new Insertion(
        expand.apply(laid) + end, expand.apply(mark < 0 ? laid : laid.substring(0, mark)).length());
  }

  private static String indentOf(String line) {
    return line.replaceFirst("(?s)[^ \t].*", "");
  }
}
