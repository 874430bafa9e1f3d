package dev.graft.editor.text;

import java.awt.Graphics;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import javax.swing.InputMap;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.text.DefaultEditorKit;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import javax.swing.text.View;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaDefaultInputMap;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaUI;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/** Chooses the view, paints the layers, and leaves the library only the keys that move and type. */
final class CodeAreaUi extends RSyntaxTextAreaUI {
  /** Commands own these keys, and must be able to give them up; or Graft has no such feature. */
  private static final Set<String> UNBOUND =
      Set.of(
          RTextAreaEditorKit.rtaUndoAction,
          RTextAreaEditorKit.rtaRedoAction,
          RTextAreaEditorKit.rtaDeleteLineAction,
          RTextAreaEditorKit.rtaJoinLinesAction,
          RTextAreaEditorKit.rtaLineUpAction,
          RTextAreaEditorKit.rtaLineDownAction,
          RTextAreaEditorKit.rtaNextOccurrenceAction,
          RTextAreaEditorKit.rtaPrevOccurrenceAction,
          RTextAreaEditorKit.rtaNextBookmarkAction,
          RTextAreaEditorKit.rtaPrevBookmarkAction,
          RTextAreaEditorKit.rtaToggleBookmarkAction,
          RTextAreaEditorKit.rtaDumbCompleteWordAction,
          RTextAreaEditorKit.clipboardHistoryAction,
          RSyntaxTextAreaEditorKit.rstaDecreaseIndentAction,
          RSyntaxTextAreaEditorKit.rstaToggleCommentAction,
          RSyntaxTextAreaEditorKit.rstaGoToMatchingBracketAction,
          RSyntaxTextAreaEditorKit.rstaCollapseFoldAction,
          RSyntaxTextAreaEditorKit.rstaExpandFoldAction,
          RSyntaxTextAreaEditorKit.rstaCollapseAllFoldsAction,
          RSyntaxTextAreaEditorKit.rstaExpandAllFoldsAction,
          RSyntaxTextAreaEditorKit.rstaPossiblyInsertTemplateAction);

  private final CodeArea area;

  CodeAreaUi(CodeArea area) {
    super(area);
    this.area = area;
  }

  @Override
  public View create(Element element) {
    if (element.getDocument() instanceof TextDocument document && document.mode() == Mode.PLAIN) {
      return new PlainTextView(element, area);
    }
    return area.getLineWrap() ? super.create(element) : new HighlightedView(element, area);
  }

  @Override
  protected void paintEditorAugmentations(Graphics g) {
    super.paintEditorAugmentations(g);
    area.paintLayers(g);
  }

  @Override
  protected InputMap getRTextAreaInputMap() {
    InputMap keys = new PlainClipboardKeys();
    for (KeyStroke key : keys.keys()) {
      if (UNBOUND.contains(String.valueOf(keys.get(key)))) {
        keys.remove(key);
      }
    }
    for (int key : List.of(KeyEvent.VK_X, KeyEvent.VK_C, KeyEvent.VK_V, KeyEvent.VK_A)) {
      keys.remove(KeyStroke.getKeyStroke(key, CodeArea.getDefaultModifier())); // the Edit menu's
    }
    return keys;
  }

  @Override
  protected void installKeyboardActions() {
    super.installKeyboardActions();
    // Left in Swing's global tables, these would outlive the addin's class loader.
    UIManager.put(getActionMapName(), null);
    JTextComponent.removeKeymap(area.getKeymap().getName());
  }

  /** Styled copies are slow for much text, and need the tokens that plain mode does not have. */
  @SuppressWarnings("serial")
  private static final class PlainClipboardKeys extends RSyntaxTextAreaDefaultInputMap {
    @Override
    protected String getCopyAction() {
      return DefaultEditorKit.copyAction;
    }

    @Override
    protected String getCutAction() {
      return DefaultEditorKit.cutAction;
    }
  }
}
