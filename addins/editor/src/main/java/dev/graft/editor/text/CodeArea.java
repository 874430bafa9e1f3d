package dev.graft.editor.text;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.editor.files.LineEnds;
import dev.graft.workbench.api.Widgets;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.KeyStroke;
import javax.swing.text.DefaultEditorKit;
import javax.swing.text.Element;
import javax.swing.text.PlainDocument;
import javax.swing.text.Segment;
import javax.swing.undo.UndoableEdit;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextAreaUI;
import org.fife.ui.rtextarea.RUndoManager;
import org.jspecify.annotations.Nullable;

/** The text component. Lines count from 0 here, as in Swing. */
@SuppressWarnings("serial")
public final class CodeArea extends RSyntaxTextArea {
  private static final int UNDO_STEPS = 5000;
  private static final int INDENTATION_SAMPLE = 200_000;

  private final Listeners edits = new Listeners();
  private final Listeners modes = new Listeners();
  private final List<Consumer<Graphics>> layers = new ArrayList<>();
  private Language language = Language.PLAIN;
  private boolean tabsByDefault;

  public CodeArea() {
    setHyperlinksEnabled(false);
    setUseFocusableTips(false);
    setHighlightSecondaryLanguages(false);
    setAnimateBracketMatching(false);
    setShowMatchedBracketPopup(false);
    setPaintMatchedBracketPair(true);
    setMargin(new Insets(4, 4, 4, 4));
    setRightHandSideCorrection(24);
    setPopupMenu(null);
    setNavigationFilter(new WholeCharacters(this, getNavigationFilter()));
    Typing.install(this, DefaultEditorKit.insertTabAction, Typing::tab);
    Typing.install(this, DefaultEditorKit.insertBreakAction, Typing::enter);
    show(new TextDocument("", language));
  }

  /** Takes another document, with a fresh history. */
  public void show(TextDocument document) {
    setLineWrap(false);
    setCodeFoldingEnabled(false);
    // Set afterwards, it would have the view built twice more.
    document.putProperty(PlainDocument.tabSizeAttribute, getTabSize());
    setDocument(document);
    setCaretPosition(0);
    Widgets.onText(this, edits::fire);
    document.onModeChange(
        () -> {
          modes.fire();
          ((CodeAreaUi) getUI()).refreshSyntaxHighlighting();
        });
    modes.fire();
    edits.fire();
  }

  /** Switches features on and off as the language, the settings and the {@link #mode} allow. */
  void configure(Language newLanguage, Preferences preferences) {
    language = newLanguage;
    tabsByDefault = preferences.tabs() || language.tabs();
    boolean full = mode() == Mode.FULL;
    if (getLineWrap() != (full && preferences.wrap())) {
      setLineWrap(!getLineWrap());
    }
    if (mode() != Mode.PLAIN) {
      setSyntaxEditingStyle(language.syntax());
    }
    if (getTabSize() != preferences.tabWidth()) {
      setTabSize(preferences.tabWidth());
    }
    setCodeFoldingEnabled(full && language.folding());
    setBracketMatchingEnabled(full);
    setCloseCurlyBraces(full);
    setCloseMarkupTags(full);
    setInsertPairedCharacters(mode() != Mode.PLAIN);
    setWhitespaceVisible(preferences.whitespace());
  }

  public Language language() {
    return language;
  }

  public Mode mode() {
    return ((TextDocument) getDocument()).mode();
  }

  /** Calls {@code listener} after each change of the text. It must not edit. */
  public Subscription onEdit(Runnable listener) {
    return edits.add(listener);
  }

  /** Calls {@code listener} after the {@link #mode} or the whole document has changed. */
  public Subscription onMode(Runnable listener) {
    return modes.add(listener);
  }

  /** Adds something that is painted under the text. */
  public void addLayer(Consumer<Graphics> layer) {
    layers.add(layer);
  }

  void paintLayers(Graphics g) {
    layers.forEach(layer -> layer.accept(g));
  }

  public int length() {
    return getDocument().getLength();
  }

  public boolean holds(String text) {
    return ((TextDocument) getDocument()).holds(text);
  }

  public String text(int start, int end) {
    Segment segment = new Segment();
    TextDocument.read(getDocument(), start, end, segment);
    return segment.toString();
  }

  public int lineOf(int offset) {
    return getDocument().getDefaultRootElement().getElementIndex(offset);
  }

  public int startOf(int line) {
    return element(line).getStartOffset();
  }

  /** The offset before the line's end. */
  public int endOf(int line) {
    return element(line).getEndOffset() - 1;
  }

  /** The offset nearest to a line and a column. */
  public int offsetOf(int line, int column) {
    return startOf(line) + Math.max(0, Math.min(column, endOf(line) - startOf(line)));
  }

  /** One level of indentation, as this text has it. */
  public String indentUnit() {
    return Indentation.of(text(0, Math.min(length(), INDENTATION_SAMPLE)))
        .orElse(tabsByDefault ? "\t" : " ".repeat(getTabSize()));
  }

  /**
   * Replaces a range as one step of Undo, touching only what differs. A caret inside that part
   * keeps its line and column.
   */
  public void change(int start, int end, String text) {
    String old = text(start, end);
    int shorter = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    int caret = getCaretPosition();
    int line = getCaretLineNumber();
    int column = getCaretOffsetFromLineStart();
    replaceRange(text.substring(head, text.length() - tail), start + head, end - tail);
    if (caret >= start + head && caret < end - tail) {
      setCaretPosition(offsetOf(line, column));
    }
  }

  /** Makes what is typed next a new step of Undo. */
  public void endUndoStep() {
    beginAtomicEdit();
    endAtomicEdit();
  }

  // The library asks for a level of indentation by inserting a tab.
  @Override
  public void replaceSelection(@Nullable String text) {
    if ("\t".equals(text) && !indentUnit().equals("\t")) {
      int width = indentUnit().length();
      int column = getSelectionStart() - startOf(lineOf(getSelectionStart()));
      super.replaceSelection(" ".repeat(width - column % width));
    } else {
      super.replaceSelection(text == null ? "" : LineEnds.normalize(text));
    }
  }

  // Swing matches typed keys without their modifiers, so the library's bindings for brackets and
  // the slash would type on Ctrl+[ or Ctrl+/. Windows reports AltGr as Ctrl+Alt, which must type.
  @Override
  protected boolean processKeyBinding(
      KeyStroke key, KeyEvent event, int condition, boolean pressed) {
    boolean shortcut = event.isMetaDown() || (event.isControlDown() && !event.isAltDown());
    return !(event.getID() == KeyEvent.KEY_TYPED && shortcut && !event.isAltGraphDown())
        && super.processKeyBinding(key, event, condition, pressed);
  }

  @Override
  public int getLineHeight() {
    return super.getLineHeight() + 2 * leading();
  }

  @Override
  public int getMaxAscent() {
    return super.getMaxAscent() + leading();
  }

  @Override
  protected RTextAreaUI createRTextAreaUI() {
    return new CodeAreaUi(this);
  }

  @Override
  protected RUndoManager createUndoManager() {
    RUndoManager history =
        new RUndoManager(this) {
          // A step that changed nothing must not cost the user what could be redone.
          @Override
          public synchronized boolean addEdit(UndoableEdit edit) {
            return edit.isSignificant() && super.addEdit(edit);
          }
        };
    history.setLimit(UNDO_STEPS);
    return history;
  }

  private int leading() {
    return super.getLineHeight() / 10;
  }

  private Element element(int line) {
    Element root = getDocument().getDefaultRootElement();
    return root.getElement(Math.max(0, Math.min(line, root.getElementCount() - 1)));
  }
}
