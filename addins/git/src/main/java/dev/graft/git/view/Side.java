package dev.graft.git.view;

import dev.graft.editor.api.CodeLook;
import dev.graft.workbench.api.FileMarks;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;

/**
 * One version of a {@link Comparison}: its text, tinted where it differs, with its line numbers.
 */
final class Side {
  private final Comparison comparison;
  private final boolean newer;
  private final JTextComponent text;
  private final JScrollPane scroller;

  Side(Comparison comparison, boolean newer, Path file, CodeLook look) {
    this.comparison = comparison;
    this.newer = newer;
    text =
        Widgets.named(
            look.viewer(file, comparison.text(newer)), newer ? "Newer text" : "Older text");
    scroller = Widgets.scrolling(text);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_ALWAYS);
    scroller.setBackground(look.background());
    try {
      text.getHighlighter()
          .addHighlight(
              0,
              text.getDocument().getLength(),
              (g, from, to, bounds, component) ->
                  Lines.inSight(text, g.getClipBounds(), (row, place) -> tint(g, row, place)));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    int digits = String.valueOf(comparison.rows().size()).length() + 2;
    scroller.setRowHeaderView(
        new Column(
            text,
            () -> digits * text.getFontMetrics(text.getFont()).charWidth('0'),
            (g, row, place) -> {
              int line =
                  row >= comparison.rows().size()
                      ? -1
                      : newer
                          ? comparison.rows().get(row).newer()
                          : comparison.rows().get(row).older();
              g.setColor(look.colour(CodeLook.Ink.NUMBERS));
              Column.write(
                  g,
                  line < 0
                      ? ""
                      : " ".repeat(digits - 1 - String.valueOf(line + 1).length()) + (line + 1),
                  place);
            }));
    scroller.getRowHeader().setBackground(look.background());
  }

  JScrollPane component() {
    return scroller;
  }

  JTextComponent text() {
    return text;
  }

  int row() {
    return text.getDocument().getDefaultRootElement().getElementIndex(text.getCaretPosition());
  }

  /** Puts the caret on a row, and that a third down the view. */
  void go(int row) {
    Rectangle place = boundsOf(row, 0);
    Rectangle view = scroller.getViewport().getViewRect();
    text.scrollRectToVisible(
        new Rectangle(0, Math.max(0, place.y - view.height / 3), 1, view.height));
    text.setCaretPosition(offsetOf(row));
  }

  private void tint(Graphics g, int index, Rectangle place) {
    Comparison.Row row = index < comparison.rows().size() ? comparison.rows().get(index) : null;
    if (row == null || row.tone() == null) {
      return;
    }
    boolean filler = (newer ? row.newer() : row.older()) < 0;
    Color colour = (newer ? FileMarks.Tone.ADDED : FileMarks.Tone.REMOVED).colour();
    g.setColor(filler ? Lines.faint(Color.GRAY, 28) : Lines.faint(colour, 38));
    g.fillRect(0, place.y, text.getWidth(), place.height);
    if (row.older() >= 0 && row.newer() >= 0) {
      String own = comparison.line(row, newer);
      String other = comparison.line(row, !newer);
      int head = Math.max(0, Arrays.mismatch(own.toCharArray(), other.toCharArray()));
      int end = own.length();
      for (int at = other.length();
          end > head && at > head && own.charAt(end - 1) == other.charAt(at - 1);
          at--) {
        end--;
      }
      int left = boundsOf(index, head).x;
      g.setColor(Lines.faint(colour, 70));
      g.fillRect(left, place.y, boundsOf(index, end).x - left, place.height);
    }
  }

  private int offsetOf(int row) {
    return text.getDocument().getDefaultRootElement().getElement(row).getStartOffset();
  }

  private Rectangle boundsOf(int row, int column) {
    try {
      Rectangle2D place = text.modelToView2D(offsetOf(row) + column);
      return place == null ? new Rectangle() : place.getBounds();
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
