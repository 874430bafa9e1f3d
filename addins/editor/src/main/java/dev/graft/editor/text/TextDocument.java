package dev.graft.editor.text;

import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenImpl;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rsyntaxtextarea.modes.PlainTextTokenMaker;
import org.jspecify.annotations.Nullable;

/** A document that knows its {@link Mode}. It can be built on any thread, before it is shown. */
@SuppressWarnings("serial")
public final class TextDocument extends RSyntaxDocument {
  private final Token nothing = new TokenImpl();
  private Mode mode = Mode.FULL;
  private Runnable modeListener = () -> {};

  public TextDocument(String text, Language language) {
    super(language.syntax());
    try {
      insertString(0, text, null);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  Mode mode() {
    return mode;
  }

  void onModeChange(Runnable listener) {
    modeListener = listener;
  }

  /** Compares without copying the text. */
  boolean holds(String text) {
    if (text.length() != getLength()) {
      return false;
    }
    Segment part = new Segment();
    part.setPartialReturn(true);
    for (int at = 0; at < text.length(); at += part.count) {
      read(this, at, text.length(), part);
      for (int i = 0; i < part.count; i++) {
        if (part.array[part.offset + i] != text.charAt(at + i)) {
          return false;
        }
      }
    }
    return true;
  }

  static void read(Document document, int start, int end, Segment into) {
    try {
      document.getText(start, end - start, into);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  // The mode must change first: one pasted line of megabytes would already freeze the window.
  @Override
  public void insertString(int offset, String text, @Nullable AttributeSet attributes)
      throws BadLocationException {
    Element line = getParagraphElement(offset);
    Mode needed =
        Mode.adding(
            text,
            getLength(),
            getDefaultRootElement().getElementCount(),
            line.getEndOffset() - line.getStartOffset() - 1);
    if (needed.compareTo(mode) > 0) {
      mode = needed;
      if (mode == Mode.PLAIN) {
        setSyntaxStyle(new NoTokens());
      }
      modeListener.run();
    }
    super.insertString(offset, text, attributes);
  }

  @Override
  protected void insertUpdate(DefaultDocumentEvent event, AttributeSet attributes) {
    // One emoji would have Swing analyse whole lines for a bidirectional layout that no view uses.
    putProperty("i18n", false);
    super.insertUpdate(event, attributes);
  }

  @Override
  public Token getTokenListForLine(int line) {
    return mode == Mode.PLAIN ? nothing : super.getTokenListForLine(line);
  }

  private static final class NoTokens extends PlainTextTokenMaker {
    @Override
    public int getLastTokenTypeOnLine(Segment text, int initialTokenType) {
      return TokenTypes.NULL;
    }
  }
}
