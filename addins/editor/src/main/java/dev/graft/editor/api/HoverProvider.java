package dev.graft.editor.api;

import java.util.function.Consumer;
import javax.swing.JComponent;

/** Adds to what shows when the mouse rests on the text. */
public interface HoverProvider {
  /**
   * Returns at once. If there is something to say about the character at the offset, it is handed
   * to {@code answer} on the event thread, now or later. One that comes too late is dropped.
   */
  void hover(int offset, Consumer<JComponent> answer);
}
