package dev.graft.editor.api;

import dev.graft.core.api.Subscription;

/** The class of an {@code Extension} codon at {@code /Graft/Editor/Extensions}, made per editor. */
public interface EditorExtension {
  /**
   * Called once the editor's text is there. The result is closed when the editor closes or the
   * addin stops, and when the editor gets another file name, after which it is attached anew.
   */
  Subscription attach(TextEditor editor);
}
