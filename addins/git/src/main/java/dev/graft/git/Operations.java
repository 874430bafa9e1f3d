package dev.graft.git;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.git.members.FileMerge;
import dev.graft.git.repo.Branches;
import dev.graft.git.repo.FileState;
import dev.graft.git.repo.FileState.Kind;
import dev.graft.git.repo.Remotes;
import dev.graft.git.repo.Repo;
import dev.graft.git.repo.Staging;
import dev.graft.git.repo.Standing;
import dev.graft.language.api.Languages;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Notifications.Choice;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JPasswordField;
import javax.swing.JTextField;

/**
 * What changes the repository, one thing at a time, with the questions before and the word after.
 */
public final class Operations {
  private static final String REFUSED = " was not done";

  private final OpenRepo open;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Dialogs dialogs;
  private final Notifications notifications;
  private final Languages languages;
  private final Directories directories;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  Operations(
      OpenRepo open,
      Workbench workbench,
      Tasks tasks,
      Dialogs dialogs,
      Notifications notifications,
      Languages languages,
      Directories directories) {
    this.open = open;
    this.workbench = workbench;
    this.tasks = tasks;
    this.dialogs = dialogs;
    this.notifications = notifications;
    this.languages = languages;
    this.directories = directories;
  }

  /** Saves all files first: Git sees only those on disk, and may replace them. */
  public <T> void run(String title, BiFunction<Repo, Progress, T> work, Consumer<T> done) {
    open.repo()
        .filter(repo -> workbench.saveAll())
        .ifPresent(repo -> enqueue(title, progress -> work.apply(repo, progress), done));
  }

  /** The same, for work that says how it went. */
  public void report(String title, BiFunction<Repo, Progress, String> work) {
    run(
        title,
        (repo, progress) -> Map.entry(work.apply(repo, progress), repo.standing().underWay()),
        result -> {
          notifications.status(result.getKey());
          if (!result.getValue().isEmpty()) {
            workbench.showPad("Git", true);
          }
        });
  }

  public void create(Path folder) {
    enqueue(
        "Create Repository",
        progress -> {
          Repo.create(folder);
          return "Created a repository";
        },
        notifications::status);
  }

  /** Takes away the message that an operation was not done. */
  public void dismissRefusal(String title) {
    notifications.dismiss(title + REFUSED);
  }

  private <T> void enqueue(String title, Function<Progress, T> work, Consumer<T> done) {
    dismissRefusal(title);
    waiting.add(
        () ->
            tasks
                .<Runnable>run(
                    title,
                    progress -> {
                      try {
                        T result = work.apply(progress);
                        return () -> done.accept(result);
                      } catch (DiagnosticException e) {
                        progress.checkCancelled();
                        String reason = e.diagnostic().message();
                        return () ->
                            notifications.show(Severity.ERROR, title + REFUSED, sentence(reason));
                      }
                    },
                    EventQueue::invokeLater)
                .whenEnded(
                    () -> {
                      waiting.remove();
                      open.refresh();
                      Optional.ofNullable(waiting.peek()).ifPresent(Runnable::run);
                    }));
    if (waiting.size() == 1) {
      waiting.element().run();
    }
  }

  /** With a capital, unless it starts with a path or an address. */
  private static String sentence(String reason) {
    return reason.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1)
        : reason;
  }

  /** Stages what is not staged; if all of it is, unstages it. */
  public void toggle(List<FileState> files) {
    boolean unstage = files.stream().allMatch(FileState::staged);
    List<String> paths =
        files.stream().filter(file -> file.staged() == unstage).map(FileState::path).toList();
    run(
        unstage ? "Unstage" : "Stage",
        (repo, progress) -> {
          Staging staging = new Staging(repo);
          for (FileState file : files) {
            if (file.kind() == Kind.CONFLICT && staging.firstConflict(file.path()).isPresent()) {
              throw new DiagnosticException(
                  null, "the file " + file.path() + " still has the markers of a conflict");
            }
          }
          if (unstage) {
            staging.unstage(paths);
          } else {
            staging.stage(paths);
          }
          return paths;
        },
        done -> {});
  }

  /**
   * Commits what is staged; if nothing is, the changes that were {@code seen} and those of saving
   * now.
   */
  public void commit(String message, boolean amend, List<FileState> seen, Runnable done) {
    run(
        "Commit",
        (repo, progress) -> new Staging(repo).knowsAuthor(),
        known -> {
          JTextField name = new JTextField(24);
          JTextField address = new JTextField(24);
          Form form =
              new Form()
                  .add(
                      Widgets.muted(
                          "Git does not know you yet. This is kept in the repository's settings."))
                  .add("Name", name)
                  .add("Email", address);
          if (known
              || dialogs.form(
                  "Who Commits?",
                  "Commit",
                  form.component(),
                  () ->
                      Optional.of("Fill in both.")
                          .filter(
                              problem ->
                                  name.getText().isBlank() || address.getText().isBlank()))) {
            List<String> author =
                known ? List.of() : List.of(name.getText().strip(), address.getText().strip());
            run(
                "Commit",
                (repo, progress) -> commit(repo, message, amend, seen, author),
                said -> {
                  notifications.status(said);
                  done.run();
                });
          }
        });
  }

  private String commit(
      Repo repo, String message, boolean amend, List<FileState> seen, List<String> author) {
    Staging staging = new Staging(repo);
    if (!author.isEmpty()) {
      staging.setAuthor(author.get(0), author.get(1));
    }
    Standing now = repo.standing();
    if (now.hasConflicts()) {
      throw new DiagnosticException(null, "first resolve the conflicts, and stage those files");
    } else if (now.underWay().equals("rebase")) {
      return branches(repo).continueRebase();
    } else if (now.underWay().isEmpty()
        && !amend
        && now.files().stream().noneMatch(FileState::staged)) {
      Set<FileState> shown = Set.copyOf(seen);
      List<String> paths =
          now.files().stream()
              .filter(file -> file.kind() != Kind.UNTRACKED || shown.contains(file))
              .map(FileState::path)
              .toList();
      if (paths.isEmpty()) {
        throw new DiagnosticException(null, "nothing has changed");
      }
      staging.stage(paths);
    }
    return "Committed " + staging.commit(message, amend).shortId();
  }

  public void revert(List<FileState> files) {
    String what = files.size() == 1 ? files.get(0).path() : files.size() + " files";
    boolean anyNew =
        files.stream().anyMatch(file -> file.kind() == Kind.ADDED || file.kind() == Kind.UNTRACKED);
    if (!files.isEmpty()
        && dialogs.ask(
                "Revert Changes",
                "Take back the changes to "
                    + what
                    + "?\n"
                    + (anyNew ? "New files are deleted. " : "")
                    + "Graft keeps copies.",
                "Revert",
                "Cancel")
            == 0) {
      run(
          "Revert",
          (repo, progress) -> new Staging(repo).revert(files, placeForCopies()),
          reverted ->
              notifications.show(
                  Severity.INFO,
                  "Reverted " + what,
                  "The copies are in " + reverted.folder(),
                  new Choice(
                      "Undo",
                      () ->
                          report(
                              "Undo Revert",
                              (repo, progress) -> {
                                new Staging(repo).undo(reverted, placeForCopies());
                                return "Your changes are back";
                              }))));
    }
  }

  /** Opens a file at its first conflict. */
  public void openConflict(String path) {
    run(
        "Find the Conflict",
        (repo, progress) ->
            new Location(
                repo.root().resolve(path), new Staging(repo).firstConflict(path).orElse(1), 1),
        place -> {
          if (Files.exists(place.file())) {
            workbench.open(place);
          } else {
            notifications.status(
                path + " is deleted. Stage that, or choose a version in its context menu.");
          }
        });
  }

  /** Settles the conflicts among some files with one side's version. */
  public void resolve(List<FileState> files, boolean mine) {
    List<String> paths =
        files.stream().filter(file -> file.kind() == Kind.CONFLICT).map(FileState::path).toList();
    // Not a report, which would take the keyboard away from the remaining conflicts.
    run(
        "Resolve",
        (repo, progress) -> {
          Path keep = placeForCopies();
          new Staging(repo).resolve(paths, mine, keep);
          return "Resolved. The copies from before are in " + keep;
        },
        notifications::status);
  }

  public Path placeForCopies() {
    return directories
        .state()
        .resolve("reverted")
        .resolve(
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss.SSS")
                .format(LocalDateTime.now(ZoneId.systemDefault())));
  }

  /** Not for the event thread, as it may load Java's grammar. */
  public Branches branches(Repo repo) {
    return new Branches(repo, FileMerge.java(languages));
  }

  public Remotes remotes(Repo repo, Progress progress) {
    return new Remotes(
        repo,
        (host, user, refused) ->
            CompletableFuture.supplyAsync(
                    () -> askPassword(host, user, refused), EventQueue::invokeLater)
                .join(),
        progress);
  }

  private Optional<PasswordAuthentication> askPassword(String host, String user, boolean refused) {
    JTextField name = new JTextField(user, 24);
    JPasswordField password = new JPasswordField(24);
    return dialogs.form(
            "Sign In to " + host,
            "Sign In",
            new Form()
                .add(
                    Widgets.muted(
                        refused
                            ? "The server has refused that name or password."
                            : "Graft stores neither. Git's credential helper may."))
                .add("User name", name)
                .add("Password or token", password)
                .component(),
            Optional::empty)
        ? Optional.of(new PasswordAuthentication(name.getText().strip(), password.getPassword()))
        : Optional.empty();
  }
}
