package dev.graft.java.refactor;

import com.google.common.collect.Range;
import com.google.googlejavaformat.java.Formatter;
import com.google.googlejavaformat.java.FormatterException;
import com.google.googlejavaformat.java.JavaFormatterOptions;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.java.check.Problems;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Formats the selected lines, or else the file, with google-java-format and the file's own
 * indentation.
 */
public final class Format implements Refactoring {
  private static final int TAB = 4;

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    Document document = request.document();
    String text = document.text();
    Problems.requireSyntax(document, "it is not formatted");
    String unit = Layout.indentUnit(text);
    JavaFormatterOptions options =
        JavaFormatterOptions.builder()
            .style(
                unit.equals("  ")
                    ? JavaFormatterOptions.Style.GOOGLE
                    : JavaFormatterOptions.Style.AOSP)
            .formatJavadoc(false)
            .reorderModifiers(false)
            .build();
    Range<Integer> range =
        selection.length() == 0
            ? Range.closedOpen(0, text.length())
            : Range.closedOpen(selection.start(), selection.end());
    try {
      return Change.of(
          "Format",
          document,
          text.isBlank()
              ? List.of()
              : gaps(
                  text,
                  new Formatter(options).formatSource(text, List.of(range)),
                  unit.equals("\t")));
    } catch (FormatterException | StackOverflowError | LinkageError e) {
      throw new DiagnosticException(
          Location.of(document.file()),
          "the formatter cannot lay this file out: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  /**
   * One edit for each gap between tokens that differs, so that carets, marks and breakpoints stay.
   */
  private static List<TextEdit> gaps(String before, String after, boolean tabs) {
    List<TextEdit> edits = new ArrayList<>();
    Lexer old = new Lexer(before);
    Lexer formatted = new Lexer(after);
    for (boolean more = true; more; ) {
      int from = old.end();
      int formattedFrom = formatted.end();
      more = old.nextCode();
      formatted.nextCode();
      // A text block may be indented anew, but that changes no program and is left out.
      if (old.token() != formatted.token()
          || (old.token() != Lexer.Token.STRING && !old.text().equals(formatted.text()))) {
        throw new DiagnosticException(
            null, "the formatter would change more than white space, so nothing is changed");
      }
      String was = before.substring(from, old.start());
      String gap = after.substring(formattedFrom, formatted.start());
      if (tabs && !gap.equals(was)) {
        gap =
            Pattern.compile("\n( +)")
                .matcher(gap)
                .replaceAll(
                    found ->
                        "\n"
                            + "\t".repeat(found.group(1).length() / TAB)
                            + " ".repeat(found.group(1).length() % TAB));
      }
      if (!gap.equals(was)) {
        edits.add(new TextEdit(from, old.start(), gap));
      }
    }
    return edits;
  }
}
