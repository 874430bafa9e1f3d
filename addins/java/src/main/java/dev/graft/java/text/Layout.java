package dev.graft.java.text;

import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import java.util.regex.Pattern;

/** Fits code into the lines and the indentation of a text. */
public final class Layout {
  private Layout() {}

  /** One level of indentation, as the text has it; four spaces if it has none. */
  public static String indentUnit(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.nextCode()) {
      if (lexer.is('{')) {
        String outer = Lines.indentAt(text, lexer.start());
        Lexer inner = new Lexer(text, lexer.end());
        String indent = inner.next() ? Lines.indentAt(text, inner.start()) : "";
        if (indent.length() > outer.length()) {
          return indent.endsWith("\t") ? "\t" : indent.substring(outer.length());
        }
      }
    }
    return "    ";
  }

  /** Lays out code whose levels are written as leading tabs. The first line gets no indentation. */
  public static String layOut(String code, String indent, String unit) {
    StringBuilder out = new StringBuilder();
    String[] lines = code.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i];
      int tabs = 0;
      while (line.startsWith("\t", tabs)) {
        tabs++;
      }
      out.append(i == 0 ? "" : line.isEmpty() ? "\n" : "\n" + indent);
      out.append(unit.repeat(tabs)).append(line, tabs, line.length());
    }
    return out.toString();
  }

  /** Moves all lines but the first from one indentation to another. */
  public static String shift(String code, String from, String to) {
    return Pattern.compile("\n" + Pattern.quote(from) + "(?=.)")
        .matcher(code)
        .replaceAll("\n" + to);
  }

  /** A span, widened to its whole lines if nothing else stands on them. */
  public static Span whole(String text, Span span) {
    return Lines.startsLine(text, span.start()) && Lines.endsLine(text, span.end())
        ? new Span(
            Lines.start(text, span.start()),
            Math.min(text.length(), Lines.end(text, span.end()) + 1))
        : span;
  }
}
