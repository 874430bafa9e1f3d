package dev.graft.editor.text;

import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import javax.swing.event.DocumentEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.LayeredHighlighter;
import javax.swing.text.Position;
import javax.swing.text.Segment;
import javax.swing.text.Utilities;
import javax.swing.text.ViewFactory;
import org.fife.ui.rsyntaxtextarea.SyntaxView;

/**
 * The view of {@link Mode#PLAIN}, whose cost depends only on what is visible. Long lines are never
 * measured: each of their characters gets one cell of a grid.
 */
final class PlainTextView extends SyntaxView {
  private static final int SPARE_CELLS = 8;

  private final CodeArea area;
  private final Segment segment = new Segment();
  private int widestCells;

  PlainTextView(Element root, CodeArea area) {
    super(root);
    this.area = area;
    noteLengths(0, root.getElementCount() - 1);
  }

  @Override
  public float getPreferredSpan(int axis) {
    return axis == X_AXIS
        ? (float) (widestCells + SPARE_CELLS) * cell()
        : (float) getElement().getElementCount() * area.getLineHeight();
  }

  @Override
  public void paint(Graphics graphics, Shape allocation) {
    Rectangle bounds = allocation.getBounds();
    Rectangle clip = graphics.getClipBounds();
    int last = lineAt(clip.y + clip.height - bounds.y);
    for (int index = lineAt(clip.y - bounds.y); index <= last; index++) {
      Element line = getElement().getElement(index);
      ((LayeredHighlighter) area.getHighlighter())
          .paintLayeredHighlights(
              graphics, line.getStartOffset(), endOf(line), allocation, area, this);
      Graphics2D g = (Graphics2D) graphics.create();
      g.setFont(area.getFont());
      g.setColor(area.getForeground());
      g.translate(bounds.x, bounds.y + index * area.getLineHeight() + area.getMaxAscent());
      if (isLong(line)) {
        paintCells(g, line);
      } else {
        float width =
            Utilities.drawTabbedText(read(line.getStartOffset(), endOf(line)), 0f, 0f, g, this, 0);
        widen((int) width / cell());
      }
      g.dispose();
    }
  }

  private void paintCells(Graphics2D g, Element line) {
    Rectangle clip = g.getClipBounds();
    int cell = cell();
    int column = Math.max(0, clip.x / cell - 2);
    int start = Math.min(line.getStartOffset() + column, endOf(line));
    String text = read(start, Math.min(start + clip.width / cell + 5, endOf(line))).toString();
    g.translate(column * cell, 0); // text is placed by floats, too coarse for millions of pixels
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      g.drawString(Character.toString(text.codePointAt(i)), i * cell, 0);
    }
  }

  @Override
  public Shape modelToView(int offset, Shape allocation, Position.Bias bias) {
    Rectangle bounds = allocation.getBounds();
    int index = getElement().getElementIndex(offset);
    Element line = getElement().getElement(index);
    int start = line.getStartOffset();
    int x =
        isLong(line)
            ? (offset - start) * cell()
            : Math.round(Utilities.getTabbedTextWidth(read(start, offset), metrics(), 0f, this, 0));
    int height = area.getLineHeight();
    return new Rectangle(bounds.x + x, bounds.y + index * height, cell(), height);
  }

  @Override
  public int viewToModel(float x, float y, Shape allocation, Position.Bias[] bias) {
    bias[0] = Position.Bias.Forward;
    Rectangle bounds = allocation.getBounds();
    return offsetAt(lineAt((int) y - bounds.y), (int) x - bounds.x);
  }

  @Override
  public int getNextVisualPositionFrom(
      int offset, Position.Bias bias, Shape allocation, int direction, Position.Bias[] result)
      throws BadLocationException {
    if (offset < 0 || (direction != NORTH && direction != SOUTH)) {
      return super.getNextVisualPositionFrom(offset, bias, allocation, direction, result);
    }
    result[0] = Position.Bias.Forward;
    int index = getElement().getElementIndex(offset) + (direction == NORTH ? -1 : 1);
    if (index < 0 || index >= getElement().getElementCount()) {
      return offset;
    }
    Point wanted = area.getCaret().getMagicCaretPosition();
    int x = wanted == null ? modelToView(offset, allocation, bias).getBounds().x : wanted.x;
    return offsetAt(index, x - allocation.getBounds().x);
  }

  @Override
  public float nextTabStop(float x, int offset) {
    int width = area.getTabSize() * cell();
    return (float) (Math.floor(x / width) + 1) * width;
  }

  @Override
  protected void updateDamage(DocumentEvent change, Shape allocation, ViewFactory factory) {
    if (!change.getType().equals(DocumentEvent.EventType.CHANGE)) {
      noteLengths(
          getElement().getElementIndex(change.getOffset()),
          getElement().getElementIndex(change.getOffset() + change.getLength()));
      preferenceChanged(null, true, true);
    }
    area.repaint();
  }

  private void noteLengths(int first, int last) {
    for (int index = first; index <= last; index++) {
      Element line = getElement().getElement(index);
      widestCells = Math.max(widestCells, endOf(line) - line.getStartOffset());
    }
  }

  private void widen(int cells) {
    if (cells > widestCells) {
      widestCells = cells;
      preferenceChanged(null, true, false);
    }
  }

  private int offsetAt(int index, int x) {
    Element line = getElement().getElement(index);
    int start = line.getStartOffset();
    int column =
        isLong(line)
            ? (x + cell() / 2) / cell()
            : Utilities.getTabbedTextOffset(
                read(start, endOf(line)), metrics(), 0f, (float) x, this, 0, true);
    return Math.min(start + Math.max(0, column), endOf(line));
  }

  private int lineAt(int y) {
    return Math.max(0, Math.min(y / area.getLineHeight(), getElement().getElementCount() - 1));
  }

  private Segment read(int start, int end) {
    TextDocument.read(getDocument(), start, end, segment);
    return segment;
  }

  private FontMetrics metrics() {
    return area.getFontMetrics(area.getFont());
  }

  private int cell() {
    return Math.max(1, metrics().charWidth('m'));
  }

  private static boolean isLong(Element line) {
    return endOf(line) - line.getStartOffset() > Mode.LONG_LINE;
  }

  private static int endOf(Element line) {
    return line.getEndOffset() - 1;
  }
}
