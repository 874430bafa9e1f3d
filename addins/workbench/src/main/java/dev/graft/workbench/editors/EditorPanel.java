package dev.graft.workbench.editors;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Location;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.EditorFactory;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.dock.DockPanel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import org.openide.util.Lookup;

/** The tab of one file. */
final class EditorPanel extends DockPanel implements EditorFactory.Site {
  private final Editors editors;
  private final Codon factory;
  private final Icons icons;
  private Location position;
  private String id;
  private boolean abandoned;
  private String title = "";

  EditorPanel(Editors editors, Codon factory, Icons icons, Location position) {
    this.editors = editors;
    this.factory = factory;
    this.icons = icons;
    this.position = position;
    id = idOf(position.file());
  }

  /** A URI, because any file name survives as one in XML. */
  static String idOf(Path file) {
    return file.toUri().toASCIIString();
  }

  Path file() {
    return position.file();
  }

  Codon factory() {
    return factory;
  }

  Optional<Editor> editor() {
    return part().map(Editor.class::cast);
  }

  boolean isModified() {
    return editor().filter(Editor::isModified).isPresent();
  }

  /** The user chose Discard. That holds until the editor next reports a change. */
  void abandonChanges() {
    abandoned = true;
  }

  boolean hasWantedChanges() {
    return isModified() && !abandoned;
  }

  boolean save() {
    return editor().flatMap(editor -> factory.call(editor::save)).orElse(false);
  }

  Location position() {
    return editor().map(Editor::position).orElse(position);
  }

  void moveTo(Path file) {
    position = Location.of(file);
    id = idOf(file);
  }

  void setTitle(String name) {
    title = name;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return isModified() ? title + " •" : title;
  }

  @Override
  public String tooltip() {
    return file() + (isModified() ? " (not saved)" : "");
  }

  @Override
  public Icon icon() {
    return icons.forFile(file());
  }

  @Override
  protected Optional<Editor> create() {
    return factory.call(
        () -> {
          Editor editor = factory.create(EditorFactory.class, Lookup.EMPTY).open(file(), this);
          if (position.line() > 0) {
            editor.goTo(position.line(), Math.max(1, position.column()));
          }
          return editor;
        });
  }

  @Override
  public void changed() {
    abandoned = false;
    editors.changed(this);
  }

  @Override
  public void close() {
    editors.close(List.of(this));
  }

  @Override
  public void requestClose() {
    close();
  }
}
