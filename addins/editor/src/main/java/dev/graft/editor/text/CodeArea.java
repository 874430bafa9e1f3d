package dev.graft.editor.text;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.SharedStep;
import dev.graft.editor.files.LineEnds;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.KeyStroke;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultEditorKit;
import javax.swing.text.Element;
import javax.swing.text.PlainDocument;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextAreaUI;
import org.fife.ui.rtextarea.RUndoManager;
import org.jspecify.annotations.Nullable;

/** The text component. Lines count from 0 here, as in Swing. */
@SuppressWarnings("serial")
public final class CodeArea extends RSyntaxTextArea {

  private static final int INDENTATION_SAMPLE = 200_000;

  private final Listeners edits = new Listeners();
  private final Listeners modes = new Listeners();
  private final List<Consumer<Graphics>> layers = new ArrayList<>();
  private Language language = Language.PLAIN;
  private boolean tabsByDefault;
  private final List<Consumer<Edit>> followers = new CopyOnWriteArrayList<>();
  private Function<Integer, @Nullable Color> wordColours = offset -> null;
  private @Nullable String snapshot;

  // The library's constructor sets it, so it must have no initializer.
  private @Nullable History history;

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
    int oldLength = length();
    setDocument(document);
    setCaretPosition(0);
    snapshot = null;
    if (oldLength > 0) {
      changed(new Edit(0, oldLength, ""));
    }
    changed(new Edit(0, 0, snapshot()));
    document.addDocumentListener(new Changes());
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

  /** The same, with what has changed: either a removal or an insertion. */
  public Subscription onChange(Consumer<Edit> listener) {
    followers.add(listener);
    return () -> followers.remove(listener);
  }

  private void changed(Edit edit) {
    followers.forEach(follower -> follower.accept(edit));
  }

  /** The whole text, copied once for each version. */
  public String snapshot() {
    if (snapshot == null) {
      snapshot = text(0, length());
    }
    return snapshot;
  }

  /** Lets words have other colours than their syntax gives them; null leaves one as it is. */
  public void colourWords(Function<Integer, @Nullable Color> byOffset) {
    wordColours = byOffset;
  }

  @Override
  public Color getForegroundForToken(Token token) {
    int type = token.getType();
    boolean word =
        type == TokenTypes.IDENTIFIER
            || type == TokenTypes.FUNCTION
            || type == TokenTypes.RESERVED_WORD;
    Color colour = word ? wordColours.apply(token.getOffset()) : null;
    return colour == null ? super.getForegroundForToken(token) : colour;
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

  /** Makes sorted edits as one step of Undo. The caret stays with its text. */
  public void apply(List<Edit> sorted) {
    beginAtomicEdit();
    try {
      for (int i = sorted.size() - 1; i >= 0; i--) {
        Edit edit = sorted.get(i);
        change(edit.start(), edit.end(), edit.text());
      }
    } finally {
      endAtomicEdit();
    }
  }

  /** Makes the last step of Undo a part of a larger one. */
  public void share(SharedStep step) {
    Objects.requireNonNull(history).share(step);
  }

  /** The larger step that Undo, or else Redo, would come to next. */
  public Optional<SharedStep> sharedStep(boolean undo) {
    return Objects.requireNonNull(history).next(undo);
  }

  /** Undoes or redoes the own part of a shared step, if that leads to {@code text}. */
  public void followSharedStep(String text) {
    int line = getCaretLineNumber();
    int column = getCaretOffsetFromLineStart();
    if (holds(text)) {
      return;
    }
    if (sharedStep(true).isPresent()) {
      undoLastAction();
      if (!holds(text)) {
        redoLastAction();
      }
    }
    if (!holds(text) && sharedStep(false).isPresent()) {
      redoLastAction();
      if (!holds(text)) {
        undoLastAction();
      }
    }
    setCaretPosition(offsetOf(line, column));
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
    history = new History(this);
    return history;
  }

  private final class Changes implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      int start = event.getOffset();
      tell(new Edit(start, start, text(start, start + event.getLength())));
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      tell(new Edit(event.getOffset(), event.getOffset() + event.getLength(), ""));
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}

    private void tell(Edit edit) {
      snapshot = null;
      changed(edit);
      edits.fire();
    }
  }

  private int leading() {
    return super.getLineHeight() / 10;
  }

  private Element element(int line) {
    Element root = getDocument().getDefaultRootElement();
    return root.getElement(Math.max(0, Math.min(line, root.getElementCount() - 1)));
  }
}
