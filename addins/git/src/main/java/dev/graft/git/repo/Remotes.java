package dev.graft.git.repo;

import dev.graft.core.api.Progress;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.api.GitCommand;
import org.eclipse.jgit.api.PullResult;
import org.eclipse.jgit.api.TransportCommand;
import org.eclipse.jgit.api.errors.RefNotAdvertisedException;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.transport.PushResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.SshTransport;

/** Fetch, pull and push, with the credentials that the user's own Git and SSH have. */
public final class Remotes {
  private static final int SILENT_SECONDS = 60;

  private final Repo repo;
  private final Credentials credentials;
  private final ProgressMonitor monitor;

  /** {@code asker} is asked for a name and a password when nothing stored will do. */
  public Remotes(Repo repo, Credentials.Asker asker, Progress progress) {
    this.repo = repo;
    credentials = new Credentials(repo.root(), asker);
    monitor =
        new EmptyProgressMonitor() {
          @Override
          public void beginTask(String title, int work) {
            progress.update(title, -1);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
  }

  public String fetch() {
    int updated =
        repo.with(
            git ->
                connected(
                        git.fetch()
                            .setRemote(remoteOf(git.getRepository()))
                            .setProgressMonitor(monitor))
                    .call()
                    .getTrackingRefUpdates()
                    .size());
    credentials.approve();
    return updated == 0
        ? "Nothing new"
        : "Fetched " + updated + (updated == 1 ? " branch" : " branches");
  }

  /** Merges or rebases, as the user's settings say. */
  public String pull(Branches branches) {
    branches.requireNothingStaged();
    PullResult result =
        repo.with(
            git -> {
              try {
                return connected(
                        git.pull()
                            .setRemote(remoteOf(git.getRepository()))
                            .setProgressMonitor(monitor))
                    .call();
              } catch (RefNotAdvertisedException e) {
                throw repo.refusal("the remote has no such branch yet; push it first");
              }
            });
    credentials.approve();
    return result.getRebaseResult() != null
        ? branches.afterRebase(result.getRebaseResult())
        : branches.afterMerge(result.getMergeResult());
  }

  /**
   * Pushes the current branch under its own name, never by force. Without an upstream, that becomes
   * it.
   */
  public String push() {
    return repo.with(
        git -> {
          Repository repository = git.getRepository();
          String full = Objects.toString(repository.getFullBranch(), "");
          if (!full.startsWith(Constants.R_HEADS)) {
            throw repo.refusal("no branch is checked out");
          }
          String branch = Repository.shortenRefName(full);
          StoredConfig config = repository.getConfig();
          BranchConfig settings = new BranchConfig(config, branch);
          String remote =
              Stream.of(settings.getPushRemote(), config.getString("remote", null, "pushDefault"))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseGet(() -> remoteOf(repository));
          boolean moved = false;
          for (PushResult result :
              connected(
                      git.push()
                          .setRemote(remote)
                          .setRefSpecs(new RefSpec(full + ":" + full))
                          .setProgressMonitor(monitor))
                  .call()) {
            for (RemoteRefUpdate update : result.getRemoteUpdates()) {
              moved |= accepted(update, result.getMessages());
            }
          }
          credentials.approve();
          if (settings.getMerge() == null) {
            config.setString("branch", branch, "remote", remote);
            config.setString("branch", branch, "merge", full);
            config.save();
          }
          return moved ? "Pushed " + branch + " to " + remote : "Nothing to push";
        });
  }

  private boolean accepted(RemoteRefUpdate update, String messages) {
    return switch (update.getStatus()) {
      case OK -> true;
      case UP_TO_DATE -> false;
      case REJECTED_NONFASTFORWARD ->
          throw repo.refusal("the remote branch has commits that yours lacks; pull first");
      default ->
          throw repo.refusal(
              ("the remote has refused: "
                      + Objects.toString(update.getMessage(), update.getStatus().name())
                      + "\n"
                      + messages)
                  .strip());
    };
  }

  private String remoteOf(Repository repository) {
    Set<String> all = repository.getRemoteNames();
    String chosen =
        repo.with(
            git -> new BranchConfig(repository.getConfig(), repository.getBranch()).getRemote());
    if (chosen == null && all.isEmpty()) {
      throw repo.refusal(
          "this repository has no remote; add one with: git remote add origin ADDRESS");
    }
    return chosen != null
        ? chosen
        : all.contains(Constants.DEFAULT_REMOTE_NAME)
            ? Constants.DEFAULT_REMOTE_NAME
            : all.iterator().next();
  }

  private <T, C extends TransportCommand<C, T>> GitCommand<T> connected(C command) {
    return command
        .setCredentialsProvider(credentials)
        .setTimeout(SILENT_SECONDS)
        .setTransportConfigCallback(
            transport -> {
              if (transport instanceof SshTransport ssh) {
                ssh.setSshSessionFactory(
                    new SystemSsh(
                        repo.with(
                            git ->
                                Optional.ofNullable(
                                    git.getRepository()
                                        .getConfig()
                                        .getString("core", null, "sshCommand")))));
              }
            });
  }
}
