package dev.graft.editor;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.editor.api.CodeLook;
import dev.graft.editor.files.DiskWatcher;
import dev.graft.editor.files.Snapshots;
import dev.graft.editor.files.Workers;
import dev.graft.editor.text.Languages;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.EditorFactory;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;

/** What editors use of the rest of the program. Also the class of the {@code Editor} codon. */
record Services(
    AddinTree tree,
    Directories directories,
    Workbench workbench,
    Settings settings,
    Dialogs dialogs,
    Notifications notifications,
    Problems problems,
    Menus menus,
    Icons icons,
    CodeLook look,
    Languages languages,
    Snapshots snapshots,
    DiskWatcher watcher,
    Workers workers)
    implements EditorFactory {
  @Override
  public Editor open(Path file, Site site) {
    return new FileEditor(file.toAbsolutePath().normalize(), site, this);
  }
}
