package dev.graft.editor.api;

/** A framed panel that floats beside the text, inside the window, and takes no focus. */
public interface Overlay {
  /**
   * Shows it at its preferred size below or above the line of an offset, or on the other side where
   * room is short. Call it again after its content has changed.
   *
   * @param shift pixels by which it starts left of the offset
   */
  void show(int offset, int shift, boolean above);

  void hide();

  /** It also hides when the text scrolls or the editor loses the focus. */
  boolean isShowing();
}
