package dev.graft.editor.api;

import dev.graft.workbench.api.Part;

/**
 * The class of an {@code EditorView} codon at {@code /Graft/Editor/Views}: another way to see a
 * text editor's file, on a tab below it. Its constructor gets the {@link TextEditor}, whose text is
 * the only truth, so Save, Undo and recovery need nothing from the view. It is made when first
 * shown.
 */
public interface EditorView extends Part {
  /** It came into sight, or left it. A hidden view should do no work. */
  default void setShowing(boolean showing) {}

  /** Whether it shows where the caret is. If not, going to a line switches to the text. */
  default boolean followsCaret() {
    return false;
  }
}
