package dev.graft.editor.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Edits of the lines that the selection touches. Each is one step of Undo. */
public final class LineEdits {
  private final CodeArea area;
  private final int anchor;
  private final int caret;
  private final int first;
  private final int last;
  private final int start;
  private final int end;

  /** For one edit, of the selection as it is now. */
  public LineEdits(CodeArea area) {
    this.area = area;
    anchor = area.getCaret().getMark();
    caret = area.getCaret().getDot();
    first = area.lineOf(area.getSelectionStart());
    // A selection that ends at the start of a line does not mean that line.
    last = Math.max(first, area.lineOf(area.getSelectionEnd() - 1));
    start = area.startOf(first);
    end = area.endOf(last);
  }

  public void duplicate() {
    area.replaceRange("\n" + area.text(start, end), end, end);
    shiftSelection(end - start + 1);
  }

  public void delete() {
    int column = area.getCaretOffsetFromLineStart();
    boolean atEnd = end == area.length();
    area.replaceRange("", atEnd ? Math.max(0, start - 1) : start, atEnd ? end : end + 1);
    area.setCaretPosition(area.offsetOf(first, column));
  }

  public void moveUp() {
    if (first > 0) {
      int above = area.startOf(first - 1);
      area.change(above, end, area.text(start, end) + "\n" + area.text(above, start - 1));
      shiftSelection(above - start);
    }
  }

  public void moveDown() {
    // The empty line after the file's last line end stays last.
    if (end + 1 < area.length()) {
      int below = area.endOf(last + 1);
      area.change(start, below, area.text(end + 1, below) + "\n" + area.text(start, end));
      shiftSelection(below - end);
    }
  }

  /** Joins the selected lines, or one line and the next, with single spaces. */
  public void join() {
    int stop = first == last ? area.endOf(last + 1) : end;
    String[] lines = area.text(start, stop).split("\n", -1);
    if (lines.length == 1) {
      return;
    }
    StringBuilder joined = new StringBuilder(lines[0].stripTrailing());
    int joint = 0;
    for (int i = 1; i < lines.length; i++) {
      joint = joined.length();
      joined.append(joined.isEmpty() || lines[i].isBlank() ? "" : " ").append(lines[i].strip());
    }
    area.change(start, stop, joined.toString());
    area.setCaretPosition(start + joint);
  }

  public void indent() {
    String unit = area.indentUnit();
    mapLines(line -> line.isEmpty() && first != last ? line : unit + line);
  }

  public void outdent() {
    String unit = area.indentUnit();
    int width = unit.equals("\t") ? area.getTabSize() : unit.length();
    mapLines(
        line -> {
          int spaces = 0;
          while (spaces < width && line.startsWith(" ", spaces)) {
            spaces++;
          }
          return line.substring(
              spaces < width && line.startsWith("\t", spaces) ? spaces + 1 : spaces);
        });
  }

  /**
   * Comments the lines out, or in when all are comments. A language without line comments gets a
   * block comment on each line. False when it has neither.
   */
  public boolean toggleLineComment() {
    Language language = area.language();
    boolean block = language.lineComment().isEmpty();
    String open = block ? language.blockStart() : language.lineComment();
    String close = block ? language.blockEnd() : "";
    if (open.isEmpty()) {
      return false;
    }
    List<String> lines = area.text(start, end).lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      mapLines(line -> line + wrap("", open, close));
    } else if (lines.stream().allMatch(line -> isWrapped(line, open, close))) {
      mapLines(line -> line.isBlank() ? line : unwrap(line, open, close));
    } else {
      int margin =
          lines.stream().mapToInt(line -> Indentation.leading(line).length()).min().orElse(0);
      mapLines(
          line ->
              line.isBlank()
                  ? line
                  : line.substring(0, margin) + wrap(line.substring(margin), open, close));
    }
    return true;
  }

  /** Wraps the selection, or else the line, in a block comment, or takes that away. */
  public boolean toggleBlockComment() {
    String open = area.language().blockStart();
    String close = area.language().blockEnd();
    if (open.isEmpty()) {
      return toggleLineComment();
    }
    int from =
        anchor == caret
            ? start + Indentation.leading(area.text(start, end)).length()
            : area.getSelectionStart();
    int to = anchor == caret ? end : Math.min(area.getSelectionEnd(), end);
    String text = area.text(from, to);
    String toggled =
        isWrapped(text, open, close) ? unwrap(text, open, close) : wrap(text, open, close);
    area.change(from, to, toggled);
    area.select(from, from + toggled.length());
    return true;
  }

  private static String wrap(String text, String open, String close) {
    return open + " " + text + (close.isEmpty() ? "" : " " + close);
  }

  private static boolean isWrapped(String text, String open, String close) {
    String core = text.strip();
    // A marker that is a word, such as REM, is not the start of a longer word.
    boolean inWord =
        Character.isLetter(open.charAt(open.length() - 1))
            && core.length() > open.length()
            && !Character.isWhitespace(core.charAt(open.length()));
    return core.length() >= open.length() + close.length()
        && core.startsWith(open)
        && core.endsWith(close)
        && !inWord;
  }

  private static String unwrap(String text, String open, String close) {
    int opening = text.indexOf(open);
    int closing = text.lastIndexOf(close);
    String inner = text.substring(opening + open.length(), closing);
    inner = inner.startsWith(" ") ? inner.substring(1) : inner;
    inner =
        inner.endsWith(" ") && !close.isEmpty() ? inner.substring(0, inner.length() - 1) : inner;
    return text.substring(0, opening) + inner + text.substring(closing + close.length());
  }

  private void mapLines(UnaryOperator<String> edit) {
    String before = area.text(start, end);
    String after =
        Arrays.stream(before.split("\n", -1)).map(edit).collect(Collectors.joining("\n"));
    area.change(start, end, after);
    int growth = after.length() - before.length();
    if (anchor == caret) {
      area.setCaretPosition(Math.max(start, caret + growth));
      return;
    }
    int stop = Math.max(Math.max(anchor, caret), end) + growth;
    area.setCaretPosition(anchor < caret ? start : stop);
    area.moveCaretPosition(anchor < caret ? stop : start);
  }

  private void shiftSelection(int by) {
    area.setCaretPosition(Math.min(anchor + by, area.length()));
    area.moveCaretPosition(Math.min(caret + by, area.length()));
  }
}
