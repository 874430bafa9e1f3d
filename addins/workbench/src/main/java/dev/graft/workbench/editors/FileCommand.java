package dev.graft.workbench.editors;

import com.formdev.flatlaf.util.SystemFileChooser;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.window.MainWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands of the File menu. Each is named by its codon's id. */
record FileCommand(
    Codon codon,
    Editors editors,
    Session session,
    OpenFolder folder,
    MainWindow window,
    Notifications notifications)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.id()) {
      case "NewFile" -> chooseTarget("New File", null).ifPresent(this::create);
      case "OpenFile" ->
          choose("Open File", SystemFileChooser.FILES_ONLY)
              .ifPresent(file -> editors.open(Location.of(file)));
      case "OpenFolder" ->
          choose("Open Folder", SystemFileChooser.DIRECTORIES_ONLY).ifPresent(session::switchTo);
      case "CloseFolder" -> session.switchTo(null);
      case "Save" -> editors.active().ifPresent(EditorPanel::save);
      case "SaveAs" -> editors.active().ifPresent(this::saveAs);
      case "SaveAll" -> editors.saveAll();
      default ->
          throw new DiagnosticException(codon.location(), codon.id() + " is no file command");
    }
  }

  private void create(Path file) {
    try {
      // An existing file is opened, never emptied.
      if (!Files.exists(file)) {
        Files.createFile(file);
      }
      editors.open(Location.of(file));
    } catch (IOException e) {
      notifications.show(
          Severity.ERROR,
          "The file was not created",
          file + ": " + DiagnosticException.of(file, "create", e).diagnostic().message());
    }
  }

  private void saveAs(EditorPanel panel) {
    Path target = chooseTarget("Save As", panel.file()).orElse(null);
    if (target == null) {
      return;
    }
    if (editors
        .find(target)
        .filter(other -> !other.equals(panel) && other.isModified())
        .isPresent()) {
      notifications.show(
          Severity.WARNING,
          "Not saved",
          target.getFileName() + " is open with unsaved changes. Save or close it first.");
    } else {
      panel.editor().ifPresent(editor -> editor.saveAs(target));
      panel.changed();
    }
  }

  private SystemFileChooser chooser(String title) {
    Path start =
        editors.active().map(panel -> panel.file().getParent()).or(folder::path).orElse(null);
    SystemFileChooser chooser = new SystemFileChooser(start == null ? null : start.toFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> choose(String title, int mode) {
    SystemFileChooser chooser = chooser(title);
    chooser.setFileSelectionMode(mode);
    return chosen(chooser, chooser.showOpenDialog(window.active()));
  }

  private Optional<Path> chooseTarget(String title, @Nullable Path proposal) {
    SystemFileChooser chooser = chooser(title);
    if (proposal != null) {
      chooser.setSelectedFile(proposal.toFile());
    } else {
      chooser.setApproveButtonText("Create");
    }
    return chosen(chooser, chooser.showSaveDialog(window.active()));
  }

  private static Optional<Path> chosen(SystemFileChooser chooser, int answer) {
    return answer == SystemFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath().toAbsolutePath().normalize())
        : Optional.empty();
  }
}
