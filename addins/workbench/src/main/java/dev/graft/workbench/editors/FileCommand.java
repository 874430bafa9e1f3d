package dev.graft.workbench.editors;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.dialogs.SwingDialogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The commands of the File menu. Each is named by its codon's id. */
record FileCommand(
    Codon codon,
    Editors editors,
    Session session,
    OpenFolder folder,
    SwingDialogs dialogs,
    Notifications notifications)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.id()) {
      case "NewFile" ->
          dialogs.chooseNewFile("New File", besideActiveFile()).ifPresent(this::create);
      case "OpenFile" ->
          dialogs
              .chooseFile("Open File", besideActiveFile())
              .ifPresent(file -> editors.open(Location.of(file)));
      case "OpenFolder" ->
          dialogs.chooseFolder("Open Folder", besideFolder()).ifPresent(session::switchTo);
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
    Path target = dialogs.chooseOtherName("Save As", panel.file()).orElse(null);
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

  private Path folderOrHome() {
    return folder.path().orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  private Path besideActiveFile() {
    return editors.active().map(panel -> panel.file().getParent()).orElseGet(this::folderOrHome);
  }

  /** Projects tend to lie side by side. */
  private Path besideFolder() {
    return folder.path().map(Path::getParent).orElseGet(this::folderOrHome);
  }
}
