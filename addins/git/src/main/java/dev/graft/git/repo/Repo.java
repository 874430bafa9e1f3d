package dev.graft.git.repo;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.git.members.FileMerge;
import dev.graft.git.repo.FileState.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.CheckoutConflictException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.BranchTrackingStatus;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.SystemReader;

/** An open repository: how it stands, and the content of its files. */
public final class Repo implements AutoCloseable {
  /** In the place of a commit's id: the index, and the files in the folder. */
  public static final String INDEX = "index";

  public static final String FOLDER = "folder";

  /** Work with JGit. */
  interface Work<T> {
    T run(Git git) throws IOException, GitAPIException;
  }

  private final Path root;
  private final Git git;

  private Repo(Path root, Git git) {
    this.root = root;
    this.git = git;
  }

  public static Repo open(Path root) {
    NoProbing.install();
    try {
      return new Repo(
          root,
          Git.wrap(
              new FileRepositoryBuilder().setWorkTree(root.toFile()).setMustExist(true).build()));
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(root, e);
    }
  }

  public static void create(Path root) {
    NoProbing.install();
    try {
      String preferred =
          SystemReader.getInstance().getUserConfig().getString("init", null, "defaultBranch");
      Git.init()
          .setDirectory(root.toFile())
          .setInitialBranch(preferred == null ? "main" : preferred)
          .call()
          .close();
    } catch (IOException | GitAPIException | ConfigInvalidException | JGitInternalException e) {
      throw refusal(root, e);
    }
  }

  public Path root() {
    return root;
  }

  /** Empty for a file outside the repository. */
  public Optional<String> pathOf(Path file) {
    return Optional.of(file)
        .filter(inside -> inside.startsWith(root))
        .map(inside -> root.relativize(inside).toString().replace(File.separatorChar, '/'));
  }

  /**
   * Whether looking at its files, or checking them out, would run a program that its own settings
   * name.
   */
  public boolean hasOwnFilters() {
    Config all = git.getRepository().getConfig();
    Config users = all.getBaseConfig();
    return all.getSubsections("filter").stream()
        .anyMatch(
            name ->
                users == null
                    || Stream.of("clean", "smudge")
                        .anyMatch(
                            key ->
                                !Objects.equals(
                                    all.getString("filter", name, key),
                                    users.getString("filter", name, key))));
  }

  public Standing standing() {
    return with(
        it -> {
          Repository repository = it.getRepository();
          Status status = it.status().call();
          List<FileState> files = new ArrayList<>();
          status
              .getConflicting()
              .forEach(path -> files.add(new FileState(path, Kind.CONFLICT, false)));
          status.getAdded().forEach(path -> files.add(new FileState(path, Kind.ADDED, true)));
          status.getChanged().forEach(path -> files.add(new FileState(path, Kind.MODIFIED, true)));
          status.getRemoved().forEach(path -> files.add(new FileState(path, Kind.DELETED, true)));
          status
              .getModified()
              .forEach(path -> files.add(new FileState(path, Kind.MODIFIED, false)));
          status.getMissing().forEach(path -> files.add(new FileState(path, Kind.DELETED, false)));
          status
              .getUntracked()
              .forEach(path -> files.add(new FileState(path, Kind.UNTRACKED, false)));
          files.sort(
              Comparator.comparing((FileState file) -> file.kind() == Kind.UNTRACKED)
                  .thenComparing(FileState::path));
          String head =
              ObjectId.toString(repository.resolve(Constants.HEAD)).replaceFirst("^0{40}$", "");
          String branch = Objects.toString(repository.getBranch(), "");
          BranchTrackingStatus tracking = BranchTrackingStatus.of(repository, branch);
          String state = repository.getRepositoryState().name();
          String underWay =
              state.startsWith("MERGING")
                  ? "merge"
                  : state.startsWith("REBASING")
                      ? "rebase"
                      : state.startsWith("REVERTING")
                          ? "revert"
                          : state.startsWith("CHERRY") ? "cherry-pick" : "";
          return new Standing(
              branch.equals(head) ? rebased(repository).orElse(Commit.shorten(head)) : branch,
              head,
              tracking == null ? 0 : tracking.getAheadCount(),
              tracking == null ? 0 : tracking.getBehindCount(),
              underWay,
              underWay.isEmpty()
                  ? ""
                  : Objects.toString(repository.readMergeCommitMsg(), "")
                      .replaceAll("(?m)^#.*\\R?", "")
                      .replaceFirst("(?s)\\R+Conflicts:\\R.*", "")
                      .strip(),
              files);
        });
  }

  /**
   * A file as a commit, the {@link #INDEX} or the {@link #FOLDER} has it; empty if that has none.
   */
  public Optional<byte[]> content(String version, String path) {
    if (version.equals(FOLDER)) {
      return Optional.of(root.resolve(path)).filter(Files::isRegularFile).map(FileMerge::read);
    }
    return version.equals(INDEX)
        ? staged(path, 0)
        : with(
            it -> {
              ObjectId tree =
                  version.isEmpty() ? null : it.getRepository().resolve(version + "^{tree}");
              try (TreeWalk walk =
                  tree == null ? null : TreeWalk.forPath(it.getRepository(), path, tree)) {
                return walk == null
                    ? Optional.empty()
                    : blob(path, walk.getFileMode(0), walk.getObjectId(0));
              }
            });
  }

  /** The branch that a rebase is rewriting, which Git has left until the end. */
  private static Optional<String> rebased(Repository repository) throws IOException {
    Path note = repository.getDirectory().toPath().resolve("rebase-merge").resolve("head-name");
    try {
      return Optional.of(new String(Files.readAllBytes(note), StandardCharsets.UTF_8).strip())
          .filter(name -> name.startsWith(Constants.R_HEADS))
          .map(Repository::shortenRefName);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Stages 1 to 3 are a conflict's base, ours and theirs. */
  Optional<byte[]> staged(String path, int stage) {
    return with(
        it -> {
          DirCache index = it.getRepository().readDirCache();
          for (int at = index.findEntry(path);
              at >= 0
                  && at < index.getEntryCount()
                  && index.getEntry(at).getPathString().equals(path);
              at++) {
            if (index.getEntry(at).getStage() == stage) {
              return blob(path, index.getEntry(at).getFileMode(), index.getEntry(at).getObjectId());
            }
          }
          return Optional.empty();
        });
  }

  private Optional<byte[]> blob(String path, FileMode mode, ObjectId id) throws IOException {
    if (mode.getObjectType() != Constants.OBJ_BLOB) {
      return Optional.empty();
    }
    ObjectLoader loader = git.getRepository().open(id);
    if (loader.getSize() > FileMerge.MAX_BYTES) {
      throw new DiagnosticException(Location.of(root.resolve(path)), "it is larger than 32 MiB");
    }
    return Optional.of(loader.getCachedBytes(FileMerge.MAX_BYTES));
  }

  <T> T with(Work<T> work) {
    try {
      return work.run(git);
    } catch (CheckoutConflictException e) {
      throw inTheWay(e.getConflictingPaths());
    } catch (IOException | GitAPIException | JGitInternalException e) {
      throw refusal(root, e);
    }
  }

  DiagnosticException inTheWay(Collection<String> paths) {
    return refusal(
        "first commit or revert your changes to "
            + String.join(", ", paths.stream().limit(5).toList())
            + (paths.size() > 5 ? " and others" : ""));
  }

  DiagnosticException refusal(String reason) {
    return new DiagnosticException(Location.of(root), reason);
  }

  private static DiagnosticException refusal(Path root, Exception failure) {
    Throwable telling =
        failure instanceof JGitInternalException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    return new DiagnosticException(
        Location.of(root),
        Objects.toString(telling.getMessage(), telling.toString()).strip(),
        failure);
  }

  @Override
  public void close() {
    git.getRepository().close();
  }
}
