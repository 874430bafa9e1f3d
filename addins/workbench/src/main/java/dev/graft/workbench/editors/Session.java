package dev.graft.workbench.editors;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.LayoutXml;
import dev.graft.workbench.layout.StateFile;
import dev.graft.workbench.util.Coalesced;
import dev.graft.workbench.window.MainWindow;
import java.io.File;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Switches between folders, each of which remembers its open files, and titles the window. */
public final class Session {
  private static final String LAST = "workbench.lastFolder";

  private record Saved(Layout layout, List<Location> positions) {}

  private final Editors editors;
  private final FolderService folder;
  private final Context context;
  private final Settings settings;
  private final Directories directories;
  private final Faults faults;
  private final Coalesced saving = new Coalesced(1000, this::saveAside);
  private @Nullable StateFile file;

  Session(
      Editors editors,
      FolderService folder,
      Context context,
      Settings settings,
      Directories directories,
      Faults faults,
      MainWindow window,
      AddinTree tree) {
    this.editors = editors;
    this.folder = folder;
    this.context = context;
    this.settings = settings;
    this.directories = directories;
    this.faults = faults;
    Runnable retitle = () -> window.frame().setTitle(title(tree.expand("${ProductName}")));
    editors.space().onChange(saving::request);
    context.onChange(retitle);
    folder.onChange(retitle);
  }

  private String title(String product) {
    StringJoiner title = new StringJoiner(" - ");
    editors.active().ifPresent(panel -> title.add(panel.title()));
    folder.path().ifPresent(path -> title.add(RecentFolders.nameOf(path)));
    return title.add(product).toString();
  }

  /** Opens the given folder, or else, if {@code resume}, the one that was open last. */
  public void start(@Nullable Path given, boolean resume) {
    File last = new File(settings.get(LAST).orElse(""));
    enter(
        given != null
            ? given
            : resume && last.isAbsolute() && last.isDirectory() ? last.toPath() : null);
  }

  /** Null closes the folder. The user may refuse, to keep unsaved work. */
  public void switchTo(@Nullable Path next) {
    Path absolute = next == null ? null : next.toAbsolutePath().normalize();
    if (!folder.path().equals(Optional.ofNullable(absolute)) && editors.confirmClosing()) {
      end();
      enter(absolute);
      editors.showWelcome();
    }
  }

  /** Remembers the open files, and closes them without asking. */
  public void end() {
    if (file != null) {
      file.write(text());
    }
    file = null;
    editors.discard(editors.panels());
  }

  private void enter(@Nullable Path path) {
    file =
        new StateFile(
            directories
                .state()
                .resolve("sessions")
                .resolve((path == null ? "no-folder" : Directories.keyOf(path)) + ".xml"),
            faults);
    Optional<Saved> saved = file.read(Session::read);
    context.setState("folder.open", path != null);
    folder.set(path);
    saved.ifPresent(session -> editors.restore(session.layout(), session.positions()));
    settings.put(LAST, path == null ? null : path.toString());
    if (path != null) {
      RecentFolders.remember(settings, path);
    }
  }

  private static Saved read(XmlElement root) {
    List<Location> positions = new ArrayList<>();
    for (XmlElement open : root.children()) {
      if (open.name().equals("File")) {
        try {
          positions.add(
              new Location(
                  Path.of(URI.create(open.required("uri"))),
                  number(open, "line"),
                  number(open, "column")));
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
          throw new DiagnosticException(open.location(), "this is not the address of a file", e);
        }
      }
    }
    return new Saved(LayoutXml.read(root, false), positions);
  }

  private static int number(XmlElement element, String attribute) {
    return (int) LayoutXml.number(element, element.required(attribute), 0, Integer.MAX_VALUE);
  }

  private String text() {
    XmlText xml = StateFile.begin("Session");
    for (Location position : editors.positions()) {
      xml.empty(
          "File",
          "uri",
          EditorPanel.idOf(position.file()),
          "line",
          position.line(),
          "column",
          position.column());
    }
    LayoutXml.write(editors.space().layout(), xml);
    return xml.close().toString();
  }

  private void saveAside() {
    if (file != null) {
      file.writeAside(text());
    }
  }
}
