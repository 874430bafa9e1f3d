package dev.graft.editor.api;

/**
 * A step of Undo that spans files. It changes them on disk, and then has each of their editors
 * {@link TextEditor#reload}.
 */
public interface SharedStep {
  /** Takes the place of Undo in an editor. After false, that editor undoes its own part alone. */
  boolean undo();

  /** The same for Redo. */
  boolean redo();
}
