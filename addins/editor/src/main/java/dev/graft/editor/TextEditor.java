package dev.graft.editor;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.search.FindBar;
import dev.graft.editor.search.FindInFiles;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.CodePane;
import dev.graft.editor.text.Mode;
import dev.graft.editor.text.Preferences;
import dev.graft.editor.text.ProblemMarks;
import dev.graft.workbench.api.EditorFactory;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.beans.PropertyChangeListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A text file in a tab. */
final class TextEditor implements FindInFiles.Searchable {
  private static final String CONTEXT_MENU = "/Graft/Editor/ContextMenu";

  private record Target(int line, int column, int length) {}

  private final Services services;
  private final CodePane pane = new CodePane();
  private final CodeArea area = pane.area();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel top = new JPanel(new BorderLayout());
  private final Banners banners;
  private final ProblemMarks marks;
  private final Buffer buffer;
  private final Listeners statusListeners = new Listeners();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private @Nullable FindBar findBar;
  private @Nullable Target pending;
  private Mode announcedMode = Mode.FULL;

  TextEditor(Path file, EditorFactory.Site site, Services services) {
    this.services = services;
    banners = new Banners(services.icons(), area);
    marks = new ProblemMarks(pane, services.icons());
    buffer = new Buffer(file, services, pane, banners, new Events(site));
    buffer.load();
    top.add(banners.component(), BorderLayout.NORTH);
    panel.add(top, BorderLayout.NORTH);
    panel.add(pane.component());
    configure();
    area.onMode(this::configure);
    area.addCaretListener(event -> statusListeners.fire());
    area.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            buffer.checkSoon(); // network drives tell no watcher
          }
        });
    services.menus().attachContextMenu(area, CONTEXT_MENU);

    Runnable reconfigure = () -> EventQueue.invokeLater(this::configure);
    PropertyChangeListener theme = event -> reconfigure.run();
    UIManager.addPropertyChangeListener(theme);
    subscriptions.add(() -> UIManager.removePropertyChangeListener(theme));
    subscriptions.add(services.settings().onChange(Preferences.PREFIX, reconfigure));
    subscriptions.add(services.languages().onChange(reconfigure));
    subscriptions.add(services.problems().onChange(this::showProblems));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return area;
  }

  @Override
  public CodeArea textComponent() {
    return area;
  }

  @Override
  public Path file() {
    return buffer.file();
  }

  @Override
  public boolean isModified() {
    return buffer.isModified();
  }

  @Override
  public boolean save() {
    return buffer.save();
  }

  @Override
  public boolean saveAs(Path target) {
    boolean saved = buffer.saveAs(target.toAbsolutePath().normalize());
    configure();
    showProblems();
    return saved;
  }

  @Override
  public void goTo(int line, int column) {
    select(line, column, 0);
  }

  @Override
  public void select(int line, int column, int length) {
    if (buffer.hasText()) {
      int start = area.offsetOf(line - 1, column - 1);
      pane.select(start, Math.min(start + length, area.length()));
    } else {
      pending = new Target(line, column, length);
    }
  }

  @Override
  public Location position() {
    return pending == null
        ? new Location(
            file(), area.getCaretLineNumber() + 1, area.getCaretOffsetFromLineStart() + 1)
        : new Location(file(), pending.line(), pending.column());
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
    buffer.dispose();
    if (findBar != null) {
      findBar.dispose();
    }
    ToolTipManager.sharedInstance().unregisterComponent(area);
  }

  Buffer buffer() {
    return buffer;
  }

  Banners banners() {
    return banners;
  }

  FindBar findBar() {
    if (findBar == null) {
      findBar = new FindBar(pane, services.icons(), services.workers());
      top.add(findBar.component());
    }
    return findBar;
  }

  /** Calls {@code listener} after the caret, the encoding or the line ends have changed. */
  Subscription onStatus(Runnable listener) {
    return statusListeners.add(listener);
  }

  private void configure() {
    Widgets.named(area, "Text of " + file().getFileName());
    pane.configure(services.languages().of(file()), Preferences.of(services.settings()));
    if (area.mode() != announcedMode) {
      announcedMode = area.mode();
      banners.hide(Banners.Topic.SIZE);
      if (announcedMode != Mode.FULL) {
        banners.show(Banners.Topic.SIZE, Severity.INFO, announcedMode.explanation());
      }
    }
  }

  private void showProblems() {
    marks.show(file(), buffer.hasText() ? services.problems().all() : List.of());
  }

  private final class Events implements Buffer.Owner {
    private final EditorFactory.Site site;

    Events(EditorFactory.Site site) {
      this.site = site;
    }

    @Override
    public void changed() {
      site.changed();
      statusListeners.fire();
    }

    @Override
    public void loaded() {
      Target target = pending;
      pending = null;
      if (target != null) {
        select(target.line(), target.column(), target.length());
      }
      area.getCaret().setVisible(area.hasFocus());
      marks.clear();
      showProblems();
      statusListeners.fire();
    }

    @Override
    public void close() {
      site.close();
    }
  }
}
