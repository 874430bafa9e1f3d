package dev.graft.git.repo;

import dev.graft.core.api.Progress;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jgit.blame.BlameGenerator;
import org.eclipse.jgit.diff.DiffConfig;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.FollowFilter;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;

/** History and blame. */
public record Past(Repo repo) {
  /** A file that a commit has touched. The paths differ if it was renamed. */
  public record Touched(String oldPath, String path, String how) {}

  /** The newest commits; with a path, those that touch it, through renames. */
  public List<Commit> log(String path, int limit, Progress progress) {
    return repo.with(
        git -> {
          Repository repository = git.getRepository();
          ObjectId head = repository.resolve(Constants.HEAD);
          List<Commit> commits = new ArrayList<>();
          try (RevWalk walk = new RevWalk(repository)) {
            walk.setRewriteParents(false);
            if (head != null) {
              walk.markStart(walk.parseCommit(head));
            }
            if (!path.isEmpty()) {
              walk.setTreeFilter(
                  FollowFilter.create(path, repository.getConfig().get(DiffConfig.KEY)));
            }
            for (RevCommit commit = walk.next();
                commit != null && commits.size() < limit;
                commit = walk.next()) {
              progress.checkCancelled();
              commits.add(Commit.of(commit));
            }
          }
          return commits;
        });
  }

  /** Against its first parent. */
  public List<Touched> filesOf(Commit commit) {
    return repo.with(
        git -> {
          try (DiffFormatter differ = new DiffFormatter(OutputStream.nullOutputStream())) {
            differ.setRepository(git.getRepository());
            differ.setDetectRenames(true);
            return differ
                .scan(
                    commit.parent().isEmpty() ? null : ObjectId.fromString(commit.parent()),
                    ObjectId.fromString(commit.id()))
                .stream()
                .map(Past::touched)
                .toList();
          }
        });
  }

  private static Touched touched(DiffEntry entry) {
    return switch (entry.getChangeType()) {
      case ADD -> new Touched(entry.getNewPath(), entry.getNewPath(), "added");
      case DELETE -> new Touched(entry.getOldPath(), entry.getOldPath(), "deleted");
      case MODIFY -> new Touched(entry.getOldPath(), entry.getNewPath(), "modified");
      case RENAME -> new Touched(entry.getOldPath(), entry.getNewPath(), "renamed");
      case COPY -> new Touched(entry.getOldPath(), entry.getNewPath(), "copied");
    };
  }

  /** Who last changed the lines of a file as a commit has it, by lines from 0. */
  public Map<Integer, Commit> blame(String version, String path, Progress progress) {
    return repo.with(
        git -> {
          Map<Integer, Commit> lines = new HashMap<>();
          try (BlameGenerator blame = new BlameGenerator(git.getRepository(), path)) {
            blame
                .setTextComparator(RawTextComparator.WS_IGNORE_TRAILING)
                .push(null, ObjectId.fromString(version));
            while (blame.next()) {
              progress.checkCancelled();
              Commit commit = Commit.of(blame.getSourceCommit());
              IntStream.range(blame.getResultStart(), blame.getResultEnd())
                  .forEach(line -> lines.put(line, commit));
            }
          }
          return lines;
        });
  }
}
