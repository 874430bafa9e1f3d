package dev.graft.workbench;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.editors.Session;
import dev.graft.workbench.pads.Pads;
import dev.graft.workbench.pads.Workspaces;
import dev.graft.workbench.window.MainWindow;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** The {@link Workbench} that addins see. It asks for its parts late, since they ask for it. */
record WorkbenchService(Lookup services, Context current) implements Workbench {
  @Override
  public Window window() {
    return services.lookup(MainWindow.class).frame();
  }

  @Override
  public void open(Path fileOrFolder) {
    open(Location.of(fileOrFolder));
  }

  @Override
  public void open(Location location) {
    if (Files.isDirectory(location.file())) {
      services.lookup(Session.class).switchTo(location.file());
    } else {
      services.lookup(Editors.class).open(location);
    }
  }

  @Override
  public List<Editor> editors() {
    return services.lookup(Editors.class).all();
  }

  @Override
  public Optional<Editor> activeEditor() {
    return current.editor();
  }

  @Override
  public void moved(Path from, Path to) {
    services.lookup(Editors.class).moved(from, to);
  }

  @Override
  public boolean saveAll() {
    return services.lookup(Editors.class).saveAll();
  }

  @Override
  public void showPad(String id, boolean focus) {
    // A state set just before may change the workspace, and the pad is meant for the new one.
    services.lookup(Workspaces.class).followTriggers();
    services.lookup(Pads.class).show(id, focus);
  }

  @Override
  public Lookup context() {
    return current.lookup();
  }

  @Override
  public void setState(String name, boolean on) {
    current.setState(name, on);
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return current.onChange(listener);
  }

  @Override
  public void refresh() {
    current.refresh();
  }
}
