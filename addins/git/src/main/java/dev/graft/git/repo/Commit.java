package dev.graft.git.repo;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.eclipse.jgit.revwalk.RevCommit;

/** One commit. {@code parent} is its first, or empty. */
public record Commit(
    String id, String parent, String author, Instant time, String subject, String message) {
  static Commit of(RevCommit commit) {
    return new Commit(
        commit.name(),
        commit.getParentCount() == 0 ? "" : commit.getParent(0).name(),
        commit.getAuthorIdent().getName(),
        commit.getAuthorIdent().getWhenAsInstant(),
        commit.getShortMessage(),
        commit.getFullMessage().strip());
  }

  public String shortId() {
    return shorten(id);
  }

  static String shorten(String id) {
    return id.substring(0, Math.min(8, id.length()));
  }

  public String date() {
    return LocalDate.ofInstant(time, ZoneId.systemDefault()).toString();
  }
}
