package dev.graft.editor.text;

import javax.swing.text.NavigationFilter;
import javax.swing.text.Position;

/** Keeps the caret from between the halves of a surrogate pair, where typing would break it. */
final class WholeCharacters extends NavigationFilter {
  private final CodeArea area;
  private final NavigationFilter next;

  WholeCharacters(CodeArea area, NavigationFilter next) {
    this.area = area;
    this.next = next;
  }

  @Override
  public void setDot(FilterBypass bypass, int dot, Position.Bias bias) {
    next.setDot(bypass, adjusted(dot), bias);
  }

  @Override
  public void moveDot(FilterBypass bypass, int dot, Position.Bias bias) {
    next.moveDot(bypass, adjusted(dot), bias);
  }

  private int adjusted(int dot) {
    if (dot <= 0 || dot >= area.length() || area.text(dot - 1, dot + 1).codePointCount(0, 2) == 2) {
      return dot;
    }
    return dot < area.getCaretPosition() ? dot - 1 : dot + 1;
  }
}
