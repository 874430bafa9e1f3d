package dev.graft.editor.text;

import java.awt.Shape;
import javax.swing.event.DocumentEvent;
import javax.swing.text.Element;
import javax.swing.text.ViewFactory;
import org.fife.ui.rsyntaxtextarea.RSyntaxUtilities;
import org.fife.ui.rsyntaxtextarea.SyntaxView;

/**
 * The library's view, with a width that only grows. Its own measures every line again whenever the
 * longest one gets shorter, which makes Backspace crawl there.
 */
final class HighlightedView extends SyntaxView {
  private final CodeArea area;
  private float widest;

  HighlightedView(Element root, CodeArea area) {
    super(root);
    this.area = area;
  }

  @Override
  public float getPreferredSpan(int axis) {
    float span = super.getPreferredSpan(axis);
    return axis == X_AXIS ? Math.max(span, widest + area.getRightHandSideCorrection()) : span;
  }

  @Override
  protected void updateDamage(DocumentEvent change, Shape allocation, ViewFactory factory) {
    if (change.getType().equals(DocumentEvent.EventType.CHANGE)) {
      super.updateDamage(change, allocation, factory);
      return;
    }
    int first = area.lineOf(change.getOffset());
    boolean inserted = change.getType().equals(DocumentEvent.EventType.INSERT);
    int last = inserted ? area.lineOf(change.getOffset() + change.getLength()) : first;
    for (int line = first; line <= last; line++) {
      widest =
          Math.max(
              widest,
              RSyntaxUtilities.getTokenListWidth(area.getTokenListForLine(line), area, this));
    }
    preferenceChanged(null, true, true);
    if (change.getChange(getElement()) == null) {
      damageLineRange(first, first, allocation, area);
    } else {
      area.repaint();
    }
  }
}
