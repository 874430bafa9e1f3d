package dev.graft.git.repo;

import java.util.List;

/**
 * A repository at one moment.
 *
 * @param branch its name, or the start of a commit's id
 * @param head the last commit's id; empty before the first
 * @param ahead commits that its upstream lacks, as {@code behind} are those that it lacks
 * @param underWay "merge", "rebase", "revert" or "cherry-pick" while one waits for the user; else
 *     empty
 * @param message what Git has prepared for that commit
 */
public record Standing(
    String branch,
    String head,
    int ahead,
    int behind,
    String underWay,
    String message,
    List<FileState> files) {
  /** Such as {@code main ↑2}. */
  public String title() {
    return branch + (ahead > 0 ? " ↑" + ahead : "") + (behind > 0 ? " ↓" + behind : "");
  }

  public boolean hasConflicts() {
    return files.stream().anyMatch(file -> file.kind() == FileState.Kind.CONFLICT);
  }
}
