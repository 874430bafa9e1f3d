package dev.graft.language.api;

import dev.graft.core.api.Progress;

/** Learns a folder in the background. Other providers must answer without it, if more slowly. */
public interface Indexer {
  /**
   * The window calls this when a folder has opened and whenever its files or its solution may have
   * changed, never twice at once. It should be quick when nothing has. Slow work is shown, with
   * Cancel.
   */
  void index(Workspace workspace, Progress progress);
}
