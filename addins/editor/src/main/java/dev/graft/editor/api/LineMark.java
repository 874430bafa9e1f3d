package dev.graft.editor.api;

import dev.graft.core.api.Subscription;

/** Something shown on a line until it is closed. It stays with the line as the text is edited. */
public interface LineMark extends Subscription {
  /** Where it is now. That of a deleted line is on the line that took its place. */
  int line();
}
