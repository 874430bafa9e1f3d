package dev.graft.editor;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.EditorView;
import dev.graft.editor.api.HoverProvider;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.api.Overlay;
import dev.graft.editor.api.SharedStep;
import dev.graft.editor.api.TextEditor;
import dev.graft.editor.marks.Decorations;
import dev.graft.editor.marks.Floating;
import dev.graft.editor.marks.Hovers;
import dev.graft.editor.marks.IconStrip;
import dev.graft.editor.marks.LineMarks;
import dev.graft.editor.marks.ProblemMarks;
import dev.graft.editor.search.FindBar;
import dev.graft.editor.search.FindInFiles;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.CodePane;
import dev.graft.editor.text.Mode;
import dev.graft.editor.text.Preferences;
import dev.graft.workbench.api.EditorFactory;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** A text file in a tab. */
final class FileEditor implements TextEditor, FindInFiles.Searchable {
  private static final String CONTEXT_MENU = "/Graft/Editor/ContextMenu";

  private record Target(int line, int column, int length) {}

  private final Services services;
  private final CodePane pane = new CodePane();
  private final CodeArea area = pane.area();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel top = new JPanel(new BorderLayout());
  private final Banners banners;
  private final LineMarks lineMarks = new LineMarks(area);
  private final IconStrip strip = new IconStrip(area, lineMarks);
  private final Decorations decorations = new Decorations(area);
  private final Hovers hovers = new Hovers(area);
  private final Listeners saves = new Listeners();
  private final Extensions extensions;
  private final Views views;
  private final ProblemMarks marks;
  private final Buffer buffer;
  private final Listeners statusListeners = new Listeners();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private @Nullable FindBar findBar;
  private @Nullable Target pending;
  private boolean disposed;
  private Mode announcedMode = Mode.FULL;

  FileEditor(Path file, EditorFactory.Site site, Services services) {
    this.services = services;
    banners = new Banners(services.icons(), area);
    marks = new ProblemMarks(area, lineMarks, services.icons());
    hovers.add(marks);
    pane.addToGutter(strip);
    extensions = new Extensions(services.tree(), this);
    views = new Views(services, this, pane.component());
    Widgets.keyScope(area, Views.TEXT);
    buffer = new Buffer(file, services, pane, banners, new Events(site));
    buffer.load();
    top.add(banners.component(), BorderLayout.NORTH);
    panel.add(top, BorderLayout.NORTH);
    panel.add(views.component());
    pane.shareContextMenu(strip); // while the line numbers are still there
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
    services.menus().attachContextMenu(strip, "/Graft/Editor/GutterMenu");
    subscriptions.add(services.tree().onChange("/Graft", this::followTree));

    subscriptions.add(services.look().onChange(this::configure));
    subscriptions.add(services.languages().onChange(() -> EventQueue.invokeLater(this::configure)));
    subscriptions.add(services.problems().onChange(this::showProblems));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return views.current().map(EditorView::focusTarget).orElse(area);
  }

  @Override
  public Lookup selection() {
    return views.selection();
  }

  @Override
  public boolean showView(String id) {
    return views.show(id);
  }

  @Override
  public Subscription addGutter(JComponent column) {
    return pane.addToGutter(column);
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
    // The place at which a tab reopens is no reason to leave the view that its file prefers.
    if (buffer.hasText() || length > 0) {
      views.showCaret();
    }
    place(line, column, length);
  }

  private void place(int line, int column, int length) {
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
    disposed = true;
    views.close();
    extensions.close();
    hovers.hide();
    subscriptions.forEach(Subscription::close);
    buffer.dispose();
    if (findBar != null) {
      findBar.dispose();
    }
  }

  @Override
  public boolean hasText() {
    return buffer.hasText();
  }

  @Override
  public String text() {
    return area.snapshot();
  }

  @Override
  public Charset charset() {
    return buffer.encoding().charset();
  }

  @Override
  public int lineOf(int offset) {
    return area.lineOf(offset) + 1;
  }

  @Override
  public int startOf(int line) {
    return area.startOf(line - 1);
  }

  @Override
  public String indentUnit() {
    return area.indentUnit();
  }

  @Override
  public boolean isLarge() {
    return area.mode() != Mode.FULL;
  }

  @Override
  public void select(int start, int end) {
    pane.select(start, end);
  }

  @Override
  public boolean isReadOnly() {
    return buffer.isReadOnly();
  }

  @Override
  public void setReadOnly(boolean readOnly) {
    buffer.setReadOnly(readOnly);
  }

  @Override
  public Subscription hold() {
    return buffer.hold();
  }

  @Override
  public void edit(List<Edit> edits) {
    area.apply(edits);
  }

  @Override
  public void share(SharedStep step) {
    area.share(step);
  }

  @Override
  public void reload(Path file) {
    buffer.follow(file.toAbsolutePath().normalize());
    configure();
  }

  @Override
  public Subscription onEdit(Consumer<Edit> listener) {
    return area.onChange(listener);
  }

  @Override
  public Subscription onSave(Runnable listener) {
    return saves.add(listener);
  }

  @Override
  public LineMark addIcon(
      int line, Icon icon, String tooltip, @Nullable Consumer<MouseEvent> click) {
    return lineMarks.add(line, new LineMarks.Badge(icon, tooltip, click));
  }

  @Override
  public LineMark addHighlight(int line, Color tint) {
    return lineMarks.add(line, new LineMarks.Tint(tint));
  }

  @Override
  public LineMark addNote(int line, String text) {
    return lineMarks.add(line, new LineMarks.Note(text));
  }

  @Override
  public Subscription onGutterClick(IntConsumer listener) {
    return strip.onClick(listener);
  }

  @Override
  public Subscription decorate(List<Decoration> wanted) {
    return decorations.add(wanted);
  }

  @Override
  public void setProblemLengths(Map<Diagnostic, Integer> lengths) {
    marks.setLengths(Map.copyOf(lengths));
  }

  @Override
  public Subscription addHover(HoverProvider provider) {
    return hovers.add(provider);
  }

  @Override
  public void showHover(int offset) {
    hovers.show(offset);
  }

  @Override
  public Overlay overlay(JComponent content) {
    return new Floating(area, content);
  }

  // An extension must be gone before its addin's classes are.
  private void followTree() {
    if (EventQueue.isDispatchThread()) {
      updateAddins();
      return;
    }
    try {
      EventQueue.invokeAndWait(this::updateAddins);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e);
    }
  }

  private void updateAddins() {
    if (!disposed) {
      views.update();
    }
    extensions.update();
  }

  Views views() {
    return views;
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
      EventQueue.invokeLater(FileEditor.this::updateAddins);
    }

    @Override
    public void saved() {
      saves.fire();
    }

    @Override
    public void loaded() {
      Target target = pending;
      pending = null;
      if (target != null) {
        place(target.line(), target.column(), target.length());
      }
      area.getCaret().setVisible(area.hasFocus());
      marks.clear();
      showProblems();
      statusListeners.fire();
      saves.fire();
      // Later, so that the text is painted before any extension's classes are loaded.
      EventQueue.invokeLater(FileEditor.this::updateAddins);
    }

    @Override
    public void close() {
      site.close();
    }
  }
}
