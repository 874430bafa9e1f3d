package dev.graft.git.commands;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.TextEditor;
import dev.graft.git.OpenRepo;
import dev.graft.git.Operations;
import dev.graft.git.repo.FileState;
import dev.graft.git.view.ChangesPad;
import dev.graft.git.view.Differences;
import dev.graft.git.view.Gutters;
import dev.graft.git.view.History;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The class of the commands on files, told apart by their ids. They act on the rows of the Git pad,
 * on the file or folder selected elsewhere, or else on the active editor's.
 */
record FileCommand(
    Codon codon,
    OpenRepo open,
    Operations operations,
    Differences differences,
    Gutters gutters,
    History history,
    Workbench workbench,
    Notifications notifications,
    Optional<ChangesPad.Chosen> chosen,
    Optional<Path> selected,
    Optional<Editor> editor)
    implements Runnable {
  @Override
  public void run() {
    Optional<String> path =
        chosen
            .map(rows -> rows.files().get(0).path())
            .or(
                () ->
                    selected
                        .or(() -> editor.map(Editor::file))
                        .flatMap(file -> open.repo().flatMap(repo -> repo.pathOf(file))));
    if (codon.id().equals("Blame")) {
      editor
          .filter(TextEditor.class::isInstance)
          .ifPresent(active -> gutters.toggleBlame((TextEditor) active));
    } else if (path.isEmpty()) {
      notifications.status("Select a file of this repository first");
    } else if (codon.id().equals("FileHistory")) {
      history.show(path.get());
    } else if (codon.id().equals("OpenFile")) {
      open.repo().ifPresent(repo -> workbench.open(repo.root().resolve(path.get())));
    } else if (chosen.isPresent()) {
      act(chosen.get().files(), path.get());
    } else {
      operations.run(
          "Git Status",
          (repo, progress) ->
              repo.standing().files().stream()
                  .filter(
                      file ->
                          path.get().isEmpty() || (file.path() + "/").startsWith(path.get() + "/"))
                  .toList(),
          files -> act(files, path.get()));
    }
  }

  private void act(List<FileState> files, String path) {
    if (files.isEmpty()) {
      notifications.status(
          path.isEmpty() ? "Nothing has changed" : "Nothing has changed in " + path);
      return;
    }
    switch (codon.id()) {
      case "ShowChanges" -> {
        if (chosen.isPresent()) {
          differences.show(files.get(0));
        } else if (files.stream().map(FileState::path).distinct().count() > 1) {
          workbench.showPad("Git", true); // It lists them all.
        } else {
          differences.sinceLastCommit(files.get(0).path());
        }
      }
      case "Stage" -> operations.toggle(files);
      case "KeepMine", "TakeTheirs" -> operations.resolve(files, codon.id().equals("KeepMine"));
      case "RevertFile" -> operations.revert(files);
      default ->
          throw new DiagnosticException(codon.location(), "Git has no command " + codon.id());
    }
  }
}
