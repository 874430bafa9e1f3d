package dev.graft.git.repo;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.git.members.FileMerge;
import dev.graft.language.api.Grammar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jgit.api.CreateBranchCommand;
import org.eclipse.jgit.api.ListBranchCommand;
import org.eclipse.jgit.api.MergeResult;
import org.eclipse.jgit.api.RebaseCommand;
import org.eclipse.jgit.api.RebaseResult;
import org.eclipse.jgit.api.RevertCommand;
import org.eclipse.jgit.api.errors.NotMergedException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/**
 * Branches, and bringing them together. Each operation says in a few words how it went.
 *
 * @param java merges the Java files whose lines conflict
 */
public record Branches(Repo repo, Optional<Grammar> java) {
  /** Their full names: the local ones, and with {@code remote} the others after them. */
  private List<String> list(boolean remote) {
    return repo.with(
        git ->
            git
                .branchList()
                .setListMode(remote ? ListBranchCommand.ListMode.ALL : null)
                .call()
                .stream()
                .map(Ref::getName)
                .filter(name -> !name.endsWith(Constants.HEAD))
                .toList());
  }

  /** The same, without the one that is checked out now. */
  public List<String> others(boolean remote) {
    String current = repo.with(git -> Objects.toString(git.getRepository().getFullBranch(), ""));
    return list(remote).stream().filter(branch -> !branch.equals(current)).toList();
  }

  public static String shortName(String branch) {
    return Repository.shortenRefName(branch);
  }

  public static boolean isValidName(String name) {
    return !name.startsWith("-")
        && !name.equals(Constants.HEAD)
        && Repository.isValidRefName(Constants.R_HEADS + name);
  }

  /** Creates a branch at a commit, and switches to it. */
  public String create(String name, String start) {
    requireNothingUnderWay();
    if (list(false).contains(Constants.R_HEADS + name)) {
      throw repo.refusal("there is a branch " + name + " already");
    }
    repo.with(
        git -> git.checkout().setCreateBranch(true).setName(name).setStartPoint(start).call());
    return "On the new branch " + name;
  }

  /** For a remote branch, to the local one of its name, which is made if need be. */
  public String switchTo(String branch) {
    requireNothingUnderWay();
    return repo.with(
        git -> {
          String local =
              Objects.requireNonNullElse(
                  branch.startsWith(Constants.R_REMOTES)
                      ? git.getRepository().shortenRemoteBranchName(branch)
                      : null,
                  shortName(branch));
          if (git.getRepository().exactRef(Constants.R_HEADS + local) == null) {
            git.checkout()
                .setCreateBranch(true)
                .setName(local)
                .setStartPoint(branch)
                .setUpstreamMode(CreateBranchCommand.SetupUpstreamMode.TRACK)
                .call();
          } else {
            git.checkout().setName(Constants.R_HEADS + local).call();
          }
          return "On the branch " + local;
        });
  }

  public String delete(String branch) {
    return repo.with(
        git -> {
          try {
            git.branchDelete().setBranchNames(branch).call();
            return "Deleted the branch " + shortName(branch);
          } catch (NotMergedException e) {
            throw repo.refusal(
                "the branch "
                    + shortName(branch)
                    + " has commits that this one lacks, so it stays");
          }
        });
  }

  public String merge(String branch) {
    requireNothingStaged();
    return afterMerge(
        repo.with(git -> git.merge().include(git.getRepository().exactRef(branch)).call()));
  }

  /** Adds a commit that takes back another. */
  public String revert(Commit commit) {
    requireNothingStaged();
    return repo.with(
        git -> {
          RevertCommand revert = git.revert().include(ObjectId.fromString(commit.id()));
          if (revert.call() != null) {
            return "Reverted " + commit.shortId();
          } else if (revert.getFailingResult() != null
              && revert.getFailingResult().getFailingPaths() != null) {
            throw repo.inTheWay(revert.getFailingResult().getFailingPaths().keySet());
          }
          return settle();
        });
  }

  /** Commits a rebase's step, and goes on with the next. */
  public String continueRebase() {
    return afterRebase(
        repo.with(git -> git.rebase().setOperation(RebaseCommand.Operation.CONTINUE).call()));
  }

  /**
   * Gives up what is under way. Other changes in the folder stay, and the files it touches are kept
   * in {@code keep}.
   */
  public String abort(Path keep) {
    Standing standing = repo.standing();
    new Staging(repo)
        .revert(
            standing.files().stream()
                .filter(
                    file ->
                        standing.underWay().equals("rebase")
                            ? file.kind() != FileState.Kind.UNTRACKED
                            : file.staged() || file.kind() == FileState.Kind.CONFLICT)
                .toList(),
            keep);
    return repo.with(
        git -> {
          Repository repository = git.getRepository();
          if (standing.underWay().equals("rebase")) {
            git.rebase().setOperation(RebaseCommand.Operation.ABORT).call();
          }
          repository.writeMergeHeads(null);
          repository.writeRevertHead(null);
          repository.writeCherryPickHead(null);
          repository.writeMergeCommitMsg(null);
          return "The " + standing.underWay() + " was given up";
        });
  }

  /** It would otherwise be concluded on another branch. */
  private Standing requireNothingUnderWay() {
    Standing standing = repo.standing();
    if (!standing.underWay().isEmpty()) {
      throw repo.refusal("first finish or abort the " + standing.underWay());
    }
    return standing;
  }

  /** The merge's commit would take them along. */
  void requireNothingStaged() {
    Standing standing = requireNothingUnderWay();
    List<String> staged =
        standing.files().stream().filter(FileState::staged).map(FileState::path).toList();
    if (!staged.isEmpty()) {
      throw repo.inTheWay(staged);
    }
  }

  String afterMerge(MergeResult result) {
    return switch (result.getMergeStatus()) {
      case ALREADY_UP_TO_DATE -> "Already up to date";
      case CONFLICTING -> settle();
      case FAILED -> throw repo.inTheWay(result.getFailingPaths().keySet());
      case CHECKOUT_CONFLICT -> throw repo.inTheWay(result.getCheckoutConflicts());
      case ABORTED ->
          throw repo.refusal(
              "the branches have parted, and the settings allow only a fast-forward");
      default -> result.getMergeStatus().toString();
    };
  }

  String afterRebase(RebaseResult result) {
    return switch (result.getStatus()) {
      case UP_TO_DATE -> "Already up to date";
      case OK, FAST_FORWARD -> "Rebased";
      case STOPPED -> settle();
      case NOTHING_TO_COMMIT ->
          afterRebase(
              repo.with(git -> git.rebase().setOperation(RebaseCommand.Operation.SKIP).call()));
      case UNCOMMITTED_CHANGES -> throw repo.inTheWay(result.getUncommittedChanges());
      case CONFLICTS -> throw repo.inTheWay(result.getConflicts());
      case FAILED -> throw repo.inTheWay(result.getFailingPaths().keySet());
      default ->
          throw repo.refusal(
              "the rebase has stopped: "
                  + result.getStatus().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    };
  }

  /** Merges conflicting Java files by member, and concludes if nothing is left. */
  private String settle() {
    Standing standing = repo.standing();
    List<String> conflicts =
        standing.files().stream()
            .filter(file -> file.kind() == FileState.Kind.CONFLICT)
            .map(FileState::path)
            .toList();
    List<String> left = conflicts.stream().filter(path -> !mergeByMember(path)).toList();
    if (!left.isEmpty() || conflicts.isEmpty()) {
      return "The "
          + standing.underWay()
          + " waits for you: "
          + left.size()
          + (left.size() == 1 ? " file has" : " files have")
          + " conflicts";
    } else if (standing.underWay().equals("rebase")) {
      return continueRebase();
    }
    new Staging(repo).commit(standing.message(), false);
    return "Merged, "
        + conflicts.size()
        + (conflicts.size() == 1 ? " file" : " files")
        + " by member";
  }

  private boolean mergeByMember(String path) {
    try {
      List<byte[]> three =
          java.isEmpty() || !FileMerge.isJava(path)
              ? List.of()
              : IntStream.rangeClosed(1, 3)
                  .boxed()
                  .flatMap(stage -> repo.staged(path, stage).stream())
                  .toList();
      Path file = repo.root().resolve(path);
      if (three.size() < 3 || Files.isSymbolicLink(file)) {
        return false;
      }
      FileMerge merged =
          FileMerge.of(java.orElseThrow(), file, three.get(0), three.get(1), three.get(2));
      AtomicFiles.write(file, withLineEndsOf(file, merged.bytes()));
      if (merged.conflicts() == 0) {
        new Staging(repo).stage(List.of(path));
      }
      return merged.conflicts() == 0;
    } catch (DiagnosticException | IOException e) {
      return false; // Git's own markers are still in it
    }
  }

  /** Git may check out with other line ends than it stores. */
  private static byte[] withLineEndsOf(Path file, byte[] stored) {
    String text = new String(stored, StandardCharsets.ISO_8859_1);
    boolean converted =
        !text.contains("\r")
            && new String(FileMerge.read(file), StandardCharsets.ISO_8859_1).contains("\r\n");
    return converted ? text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1) : stored;
  }
}
