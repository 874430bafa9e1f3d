package dev.graft.java.text;

import dev.graft.core.api.Location;
import dev.graft.language.api.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text, and their indentation. */
public final class Lines {
  private final int[] starts;

  /** For asking about many offsets of one text. */
  public Lines(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      found.add(at + 1);
    }
    starts = found.build().toArray();
  }

  /** Counts from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counts from 1. */
  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  public Location locate(Path file, int offset) {
    return new Location(file, line(offset), column(offset));
  }

  public static int start(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The offset of the line break, or the end of the text. */
  public static int end(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** The white space with which the line of this offset begins. */
  public static String indentAt(String text, int offset) {
    int start = start(text, offset);
    int at = start;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return text.substring(start, at);
  }

  public static boolean startsLine(String text, int offset) {
    int at = offset;
    while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  public static boolean endsLine(String text, int offset) {
    return text.substring(offset, end(text, offset)).isBlank();
  }

  /** One level of indentation, as the text has it; four spaces if it has none. */
  public static String indentUnit(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.nextCode()) {
      if (lexer.is('{')) {
        String outer = indentAt(text, lexer.start());
        Lexer inner = new Lexer(text, lexer.end());
        String indent = inner.next() ? indentAt(text, inner.start()) : "";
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
    return startsLine(text, span.start()) && endsLine(text, span.end())
        ? new Span(start(text, span.start()), Math.min(text.length(), end(text, span.end()) + 1))
        : span;
  }
}
