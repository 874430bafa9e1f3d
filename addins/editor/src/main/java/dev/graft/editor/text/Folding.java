package dev.graft.editor.text;

import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rsyntaxtextarea.folding.FoldManager;

/** Opens and closes folds, and keeps the caret in sight. */
public final class Folding {
  private Folding() {}

  /** Closes the innermost open fold at the caret, or opens the closed one that starts there. */
  public static void atCaret(CodeArea area, boolean collapse) {
    FoldManager folds = area.getFoldManager();
    folds.reparse();
    Fold fold = folds.getFoldForLine(area.getCaretLineNumber());
    if (collapse && (fold == null || fold.isCollapsed())) {
      fold =
          fold == null
              ? folds.getDeepestOpenFoldContaining(area.getCaretPosition())
              : fold.getParent();
    }
    if (fold != null) {
      fold.setCollapsed(collapse);
      area.getParent().getParent().repaint();
    }
  }

  /** Opens every fold, or closes all but one that holds most of the file, such as its class. */
  public static void all(CodeArea area, boolean collapse) {
    FoldManager folds = area.getFoldManager();
    folds.reparse();
    for (int i = 0; i < folds.getFoldCount(); i++) {
      Fold fold = folds.getFold(i);
      boolean frame = fold.getHasChildFolds() && fold.getLineCount() * 2 > area.getLineCount();
      setChildren(fold, collapse);
      fold.setCollapsed(collapse && !frame);
    }
    area.getParent().getParent().repaint();
  }

  private static void setChildren(Fold parent, boolean collapse) {
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (!collapse) {
        setChildren(parent.getChild(i), false);
      }
      parent.getChild(i).setCollapsed(collapse);
    }
  }
}
