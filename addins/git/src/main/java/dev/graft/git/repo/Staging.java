package dev.graft.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.git.members.FileMerge;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.CheckoutCommand;
import org.eclipse.jgit.api.ResetCommand;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.UserConfig;

/** From the folder to the index to a commit, and back. */
public record Staging(Repo repo) {
  /** Copies of files from before a revert, by their paths. A file that did not exist has none. */
  public record Reverted(Path folder, List<String> paths) {}

  public void stage(Collection<String> paths) {
    if (!paths.isEmpty()) {
      repo.with(
          git -> {
            AddCommand add = git.add().setAll(true);
            paths.forEach(add::addFilepattern);
            return add.call();
          });
    }
  }

  public void unstage(Collection<String> paths) {
    if (!paths.isEmpty()) {
      repo.with(
          git -> {
            ResetCommand reset = git.reset();
            paths.forEach(reset::addPath);
            reset.call();
            return true;
          });
    }
  }

  /** The line, from 1, of a file's first marker of a conflict. */
  public OptionalInt firstConflict(String path) {
    List<String> lines =
        repo.content(Repo.FOLDER, path)
            .map(bytes -> new String(bytes, FileMerge.charsetOf(bytes)).lines().toList())
            .orElse(List.of());
    return lines.stream().noneMatch(line -> line.startsWith(">>>>>>> "))
        ? OptionalInt.empty()
        : IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).startsWith("<<<<<<< "))
            .findFirst();
  }

  /**
   * Settles conflicts with the user's own version of each file, or with the other, which may be
   * that it is deleted. The files are first copied to {@code keep}.
   */
  public void resolve(List<String> paths, boolean mine, Path keep) {
    // A rebase puts the user's commits onto the other side, so Git calls that one ours.
    boolean ours = mine != repo.standing().underWay().equals("rebase");
    for (String path : paths) {
      copy(repo.root().resolve(path), keep.resolve(path));
      boolean exists =
          repo.staged(path, ours ? DirCacheEntry.STAGE_2 : DirCacheEntry.STAGE_3).isPresent();
      repo.with(
          git ->
              exists
                  ? git.checkout()
                          .setStage(
                              ours ? CheckoutCommand.Stage.OURS : CheckoutCommand.Stage.THEIRS)
                          .addPath(path)
                          .call()
                      == null
                  : Files.deleteIfExists(repo.root().resolve(path)));
    }
    stage(paths);
  }

  /** Whether Git knows the user's name and address, rather than having to make them up. */
  public boolean knowsAuthor() {
    UserConfig user = repo.with(git -> git.getRepository().getConfig().get(UserConfig.KEY));
    return !user.isAuthorNameImplicit() && !user.isAuthorEmailImplicit();
  }

  public void setAuthor(String name, String address) {
    repo.with(
        git -> {
          StoredConfig config = git.getRepository().getConfig();
          config.setString("user", null, "name", name);
          config.setString("user", null, "email", address);
          config.save();
          return true;
        });
  }

  /** Commits the index. What the hooks print goes into their refusal. */
  public Commit commit(String message, boolean amend) {
    PrintStream ignored = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    return Commit.of(
        repo.with(
            git ->
                git.commit()
                    .setMessage(message.strip() + "\n")
                    .setAmend(amend)
                    .setHookOutputStream(ignored)
                    .call()));
  }

  /**
   * Takes back changes: a staged one to the last commit, another to the index. The files are first
   * copied to {@code keep}, so that nothing is lost for good.
   */
  public Reverted revert(List<FileState> changes, Path keep) {
    List<String> paths = changes.stream().map(FileState::path).distinct().toList();
    paths.forEach(path -> copy(repo.root().resolve(path), keep.resolve(path)));
    unstage(
        changes.stream()
            .filter(change -> change.staged() || change.kind() == FileState.Kind.CONFLICT)
            .map(FileState::path)
            .toList());
    repo.with(
        git -> {
          DirCache index = git.getRepository().readDirCache();
          CheckoutCommand checkout = git.checkout();
          List<String> tracked = paths.stream().filter(path -> index.findEntry(path) >= 0).toList();
          for (String path : paths) {
            if (index.findEntry(path) < 0
                && !Files.isDirectory(repo.root().resolve(path), LinkOption.NOFOLLOW_LINKS)) {
              Files.deleteIfExists(repo.root().resolve(path));
            }
          }
          if (!tracked.isEmpty()) {
            checkout.addPaths(tracked).call();
          }
          return true;
        });
    return new Reverted(keep, paths);
  }

  /** Puts the copies back. What they replace is kept in turn. */
  public void undo(Reverted reverted, Path keep) {
    for (String path : reverted.paths()) {
      copy(repo.root().resolve(path), keep.resolve(path));
      copy(reverted.folder().resolve(path), repo.root().resolve(path));
    }
  }

  private static void copy(Path from, Path to) {
    try {
      if (Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(from)) {
        AtomicFiles.copy(from, to);
      }
    } catch (IOException e) {
      throw DiagnosticException.of(from, "keep a copy", e);
    }
  }
}
