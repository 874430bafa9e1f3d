package dev.graft.git.repo;

import java.util.Locale;

/**
 * How one file differs: in the index from the last commit, or in the folder from the index.
 *
 * @param path from the repository's root, with slashes
 */
public record FileState(String path, Kind kind, boolean staged) {
  /** In the order in which they are listed. */
  public enum Kind {
    CONFLICT,
    MODIFIED,
    ADDED,
    DELETED,
    UNTRACKED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
