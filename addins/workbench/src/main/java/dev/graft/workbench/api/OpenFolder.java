package dev.graft.workbench.api;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The folder that the window works in: a solution's, or any other. Thread-safe. */
public interface OpenFolder {
  /** Its absolute path; empty when none is open. */
  Optional<Path> path();

  /** Walks it for its files, without the ignored folders. Not for the event thread. */
  List<Path> files(Progress progress);

  /** Whether a folder is one of {@code /Graft/Workbench/IgnoredFolders}, such as {@code .git}. */
  boolean isIgnored(Path folder);

  /** Calls {@code listener} on the event thread after another folder, or none, was opened. */
  Subscription onChange(Runnable listener);
}
