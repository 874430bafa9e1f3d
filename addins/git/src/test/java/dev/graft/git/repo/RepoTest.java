package dev.graft.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import dev.graft.core.api.Progress;
import dev.graft.git.repo.FileState.Kind;
import dev.graft.java.structure.JavaGrammar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** On real repositories, with the real Git as the other developer. */
class RepoTest {
  private static final String CLASS = "class A {\n  int a;\n}\n";

  @TempDir Path scratch;
  private Path mine;
  private Path theirs;
  private Repo repo;
  private Staging staging;
  private Branches branches;

  @BeforeEach
  void cloneTwice() throws Exception {

    theirs = scratch.resolve("theirs");
    git(scratch, "init", "--bare", "--initial-branch=main", "origin.git");
    git(scratch, "init", "--initial-branch=main", "theirs");
    git(theirs, "remote", "add", "origin", "../origin.git");
    theyPush("A.java", CLASS);

    git(
        scratch,
        "clone",
        "--config",
        "core.autocrlf=false",
        "--config",
        "commit.gpgsign=false",
        "--config",
        "pull.rebase=false",
        "origin.git",
        "clone");
    mine = scratch.resolve("clone");

    repo = Repo.open(mine);
    staging = new Staging(repo);
    staging.setAuthor("Tester", "tester@example.org");
    branches = new Branches(repo, Optional.of(new JavaGrammar()));
  }

  @AfterEach
  void close() {
    repo.close();
  }

  private static String git(Path folder, String... arguments) throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            "git",
                            "-c",
                            "user.name=Other",
                            "-c",
                            "user.email=other@example.org",
                            "-c",
                            "commit.gpgsign=false"),
                        Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  private void theyPush(String path, String text) throws Exception {
    Files.writeString(theirs.resolve(path), text);
    git(theirs, "add", ".");
    git(theirs, "commit", "-m", "Theirs");
    git(theirs, "push", "origin", "main");
  }

  private Commit commit(String path, String text) throws IOException {
    Files.writeString(mine.resolve(path), text);
    staging.stage(List.of(path));
    return staging.commit("Mine", false);
  }

  private Remotes remotes() {
    return new Remotes(repo, (host, user, refused) -> Optional.empty(), Progress.NONE);
  }

  @Test
  void changesAreStagedRevertedAndBroughtBack() throws Exception {
    commit("gone.txt", "gone");
    Files.delete(mine.resolve("gone.txt"));
    Files.writeString(mine.resolve("A.java"), "edited");
    Files.writeString(mine.resolve("new file.txt"), "new");
    staging.stage(List.of("gone.txt", "A.java"));
    staging.unstage(List.of("A.java"));
    assertThat(git(mine, "status", "--short").lines())
        .containsExactly(" M A.java", "D  gone.txt", "?? \"new file.txt\"");
    assertThat(repo.standing().files())
        .containsExactly(
            new FileState("A.java", Kind.MODIFIED, false),
            new FileState("gone.txt", Kind.DELETED, true),
            new FileState("new file.txt", Kind.UNTRACKED, false));

    Staging.Reverted reverted = staging.revert(repo.standing().files(), scratch.resolve("kept"));
    assertThat(git(mine, "status", "--short")).isEmpty();
    staging.undo(reverted, scratch.resolve("kept again"));
    assertThat(mine.resolve("A.java")).hasContent("edited");
    assertThat(mine.resolve("new file.txt")).hasContent("new");
  }

  @Test
  void pullMergesByMemberAndPushFollows() throws Exception {
    theyPush("A.java", CLASS.replace("a;", "a;\n  int theirs;"));
    commit("A.java", CLASS.replace("a;", "a;\n  int mine;"));
    assertThatThrownBy(() -> remotes().push()).hasMessageContaining("pull first");
    assertThat(remotes().pull(branches)).isEqualTo("Merged, 1 file by member");
    assertThat(mine.resolve("A.java"))
        .hasContent(CLASS.replace("a;", "a;\n  int mine;\n  int theirs;"));
    assertThat(repo.standing().title()).isEqualTo("main ↑2");
    assertThat(remotes().push()).isEqualTo("Pushed main to origin");
    assertThat(git(scratch.resolve("origin.git"), "log", "-1", "--format=%p").strip().split(" "))
        .hasSize(2);
    assertThat(new Past(repo).blame(repo.standing().head(), "A.java", Progress.NONE))
        .extractingByKeys(2, 3)
        .extracting(Commit::author)
        .containsExactly("Tester", "Other");
  }

  @Test
  void aRealConflictWaitsAndCanBeGivenUpWithoutLosingOtherWork() throws Exception {
    theyPush("A.java", CLASS.replace("int", "long"));
    commit("notes.txt", "one");
    commit("A.java", CLASS.replace("int", "short"));
    Files.writeString(mine.resolve("notes.txt"), "two");
    assertThat(remotes().pull(branches)).contains("1 file has conflicts");
    assertThat(staging.firstConflict("A.java")).hasValue(2);
    branches.abort(scratch.resolve("kept"));
    assertThat(git(mine, "status", "--short").lines()).containsExactly(" M notes.txt");
    assertThat(repo.standing().underWay()).isEmpty();

    git(mine, "config", "pull.rebase", "true");
    assertThatThrownBy(() -> remotes().pull(branches))
        .hasMessageContaining("first commit or revert your changes to notes.txt");
    commit("notes.txt", "two");
    assertThat(remotes().pull(branches)).startsWith("The rebase waits");
    assertThat(repo.standing().title()).isEqualTo("main");
    Files.writeString(mine.resolve("A.java"), CLASS.replace("int", "byte"));
    staging.stage(List.of("A.java"));
    assertThat(branches.continueRebase()).isEqualTo("Rebased");
    assertThat(repo.standing().title()).isEqualTo("main ↑3");
  }

  @Test
  void aConflictIsSettledWithEitherVersionAndOnlyOnItsBranch() throws Exception {
    git(mine, "branch", "topic");
    git(theirs, "rm", "A.java");
    theyPush("notes.txt", "theirs");
    commit("A.java", "changed\n");
    commit("notes.txt", "mine");
    remotes().pull(branches);
    assertThat(repo.standing().message()).startsWith("Merge").hasLineCount(1);
    staging.resolve(List.of("notes.txt"), true, scratch.resolve("kept"));
    staging.resolve(List.of("A.java"), false, scratch.resolve("kept"));
    assertThat(git(mine, "status", "--short").lines()).containsExactly("D  A.java");
    assertThat(scratch.resolve("kept/notes.txt")).content().contains("<<<<<<<");
    assertThatThrownBy(() -> branches.switchTo("refs/heads/topic"))
        .hasMessageContaining("first finish or abort the merge");
    branches.abort(scratch.resolve("kept"));

    git(mine, "config", "pull.rebase", "true");
    remotes().pull(branches);
    staging.resolve(List.of("A.java"), true, scratch.resolve("kept"));
    assertThat(branches.continueRebase()).startsWith("The rebase waits");
    staging.resolve(List.of("notes.txt"), true, scratch.resolve("kept"));
    assertThat(branches.continueRebase()).isEqualTo("Rebased");
    assertThat(mine.resolve("A.java")).hasContent("changed");
    assertThat(mine.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void branchesNeverCostWork() throws Exception {
    branches.create("topic", "HEAD");
    assertThat(branches.others(true))
        .containsExactly("refs/heads/main", "refs/remotes/origin/main");
    assertThatThrownBy(() -> branches.create("main", "HEAD"))
        .hasMessageContaining("a branch main already");
    assertThatThrownBy(() -> remotes().pull(branches)).hasMessageContaining("push it first");
    Commit change = commit("A.java", "changed\n");
    Files.writeString(mine.resolve("A.java"), "unsaved to Git\n");
    assertThatThrownBy(() -> branches.switchTo("refs/heads/main"))
        .hasMessageContaining("your changes to A.java");
    staging.revert(repo.standing().files(), scratch.resolve("kept"));
    branches.switchTo("refs/remotes/origin/main");
    assertThatThrownBy(() -> branches.delete("refs/heads/topic"))
        .hasMessageContaining("so it stays");
    branches.merge("refs/heads/topic");
    branches.delete("refs/heads/topic");
    branches.revert(change);
    assertThat(mine.resolve("A.java")).hasContent(CLASS);
    git(mine, "mv", "A.java", "B.java");
    Commit renaming = staging.commit("Rename", false);
    assertThat(new Past(repo).log("B.java", 9, Progress.NONE)).hasSize(4);
    assertThat(new Past(repo).filesOf(renaming))
        .containsExactly(new Past.Touched("A.java", "B.java", "renamed"));
  }

  @Test
  void theFileSystemIsNotProbed() {
    assertThat(org.eclipse.jgit.util.FS.getFileStoreAttributes(mine).getFsTimestampResolution())
        .hasSeconds(2);
  }

  @Test
  void aRepositorysOwnFiltersAreNoticed() throws Exception {
    assertThat(repo.hasOwnFilters()).isFalse();
    git(mine, "config", "filter.own.smudge", "cat");
    assertThat(repo.hasOwnFilters()).isTrue();
    git(mine, "config", "--remove-section", "filter.own");
    git(mine, "config", "filter.own.clean", "cat");
    assertThat(repo.hasOwnFilters()).isTrue();
  }

  @Test
  void passwordsComeFromTheUsersHelperAndGoBackToIt() throws Exception {
    theyPush("A.java", "newer");
    git(scratch.resolve("origin.git"), "update-server-info");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server
        .createContext(
            "/",
            exchange -> {
              Path file = scratch.resolve(exchange.getRequestURI().getPath().substring(1));
              byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
              exchange.sendResponseHeaders(
                  Files.isRegularFile(file) ? 200 : 404, content.length == 0 ? -1 : content.length);
              exchange.getResponseBody().write(content);
              exchange.close();
            })
        .setAuthenticator(
            new BasicAuthenticator("test") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return (user + ":" + password).equals("tester:made up");
              }
            });
    server.start();
    try {
      git(
          mine,
          "remote",
          "set-url",
          "origin",
          "http://127.0.0.1:" + server.getAddress().getPort() + "/origin.git");
      git(mine, "config", "credential.helper", "");
      git(mine, "config", "--add", "credential.helper", "store --file=../passwords");
      assertThatThrownBy(() -> remotes().fetch()).hasMessageContaining("not authorized");
      assertThat(
              new Remotes(
                      repo,
                      (host, user, refused) ->
                          Optional.of(
                              new PasswordAuthentication(
                                  refused ? user : "tester",
                                  (refused ? "made up" : "mistyped").toCharArray())),
                      Progress.NONE)
                  .fetch())
          .isEqualTo("Fetched 1 branch");
      assertThat(remotes().pull(branches)).isEqualTo("Fast-forward");
    } finally {
      server.stop(0);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sshIsTheUsersOwnCommand() throws Exception {
    // It stands for ssh, and runs here what the server would.
    Files.writeString(
        scratch.resolve("ssh"),
        "echo \"$@\" >>\"$0.log\"; for last; do :; done; exec sh -c \"git ${last#git-}\"");
    git(mine, "config", "core.sshCommand", "sh '" + scratch.resolve("ssh") + "'");
    git(
        mine,
        "remote",
        "set-url",
        "origin",
        "ssh://tester@server.invalid:2222" + scratch.resolve("origin.git"));
    branches.create("topic", "HEAD");
    commit("B.java", "class B {}");
    assertThat(remotes().push()).isEqualTo("Pushed topic to origin");
    assertThat(Files.readString(scratch.resolve("ssh.log")))
        .startsWith("-p 2222 tester@server.invalid git-receive-pack");
    assertThat(git(mine, "rev-parse", "--abbrev-ref", "@{upstream}")).startsWith("origin/topic");
  }
}
