package dev.graft.workbench.editors;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.commands.CodonMenus;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.dock.DockSpace;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.Place;
import dev.graft.workbench.layout.Side;
import dev.graft.workbench.util.EventThread;
import dev.graft.workbench.util.FileTypes;
import dev.graft.workbench.window.MainWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The open files, their tabs, and which of them is active. */
public final class Editors implements DockSpace.Owner {
  private static final String FACTORIES = "/Graft/Workbench/Editors";

  private final AddinTree tree;
  private final Context context;
  private final Icons icons;
  private final Dialogs dialogs;
  private final Notifications notifications;
  private final CodonMenus menus;
  private final WelcomeArea welcome;
  private final DockSpace space;
  private final Map<String, EditorPanel> panels = new HashMap<>();

  /** The most recently used first. */
  private final List<EditorPanel> recent = new ArrayList<>();

  private final List<Location> away = new ArrayList<>();
  private String activeKind = "";

  Editors(
      AddinTree tree,
      Context context,
      Icons icons,
      Dialogs dialogs,
      Notifications notifications,
      CodonMenus menus,
      MainWindow window) {
    this.tree = tree;
    this.context = context;
    this.icons = icons;
    this.dialogs = dialogs;
    this.notifications = notifications;
    this.menus = menus;
    welcome = new WelcomeArea(tree);
    space = new DockSpace(window.frame(), this, welcome.component());
    tree.onChange(FACTORIES, () -> EventThread.await(this::followFactories));
  }

  /** Closes the tabs whose editor's addin has gone, and reopens them when an editor arrives. */
  private void followFactories() {
    List<Codon> factories = tree.codons(FACTORIES);
    List<EditorPanel> orphans =
        recent.stream().filter(panel -> !factories.contains(panel.factory())).toList();
    if (orphans.isEmpty()) {
      List<Location> returning = List.copyOf(away);
      away.clear();
      returning.forEach(this::open);
    }
    // Text typed since the user was asked is saved, never dropped.
    List<EditorPanel> closing =
        orphans.stream().filter(panel -> !panel.hasWantedChanges() || panel.save()).toList();
    closing.forEach(panel -> away.add(0, panel.position()));
    discard(closing);
  }

  public DockSpace space() {
    return space;
  }

  public List<Editor> all() {
    return recent.stream().flatMap(panel -> panel.editor().stream()).toList();
  }

  /** The open files, the most recently used first. */
  public List<Location> positions() {
    return recent.stream().map(EditorPanel::position).toList();
  }

  List<EditorPanel> panels() {
    return List.copyOf(recent);
  }

  Optional<EditorPanel> active() {
    return recent.isEmpty() ? Optional.empty() : Optional.of(recent.get(0));
  }

  public void open(Location location) {
    Path file = location.file().toAbsolutePath().normalize();
    EditorPanel panel = find(file).orElse(null);
    if (panel == null) {
      Place place =
          active()
              .map(beside -> space.layout().next(beside.id(), null))
              .orElse(Place.edge(Layout.MAIN, Side.LEFT));
      panel = add(Location.of(file)).orElse(null);
      if (panel == null) {
        notifications.show(
            Severity.WARNING,
            "No editor for " + file.getFileName(),
            "None of the running addins can open this file.");
        return;
      }
      retitle();
      space.move(panel, place);
    } else {
      space.show(panel, true);
    }
    if (location.line() > 0) {
      panel
          .editor()
          .ifPresent(editor -> editor.goTo(location.line(), Math.max(1, location.column())));
    }
  }

  /**
   * Also by another name: a link, or other letter case. Two buffers of one file would lose work.
   */
  Optional<EditorPanel> find(Path file) {
    for (EditorPanel panel : recent) {
      try {
        if (Files.isSameFile(panel.file(), file)) {
          return Optional.of(panel);
        }
      } catch (IOException e) {
        // One of them is absent, so they are not the same.
      }
    }
    return Optional.empty();
  }

  private Optional<EditorPanel> add(Location position) {
    List<Codon> factories =
        tree.codons(FACTORIES).stream()
            .filter(codon -> codon.availability(context.lookup()) == Codon.Availability.AVAILABLE)
            .toList();
    return FileTypes.best(factories, position.file())
        .map(
            factory -> {
              EditorPanel panel = new EditorPanel(this, factory, icons, position);
              panels.put(panel.id(), panel);
              recent.add(panel);
              return panel;
            });
  }

  /** Brings back tabs, when none is open. Files that have gone are left out. */
  void restore(Layout saved, List<Location> positions) {
    away.clear();
    Layout layout = saved;
    for (Location position : positions) {
      String id = EditorPanel.idOf(position.file());
      if (saved.main().has(id) && !panels.containsKey(id) && Files.isRegularFile(position.file())) {
        add(position);
      }
    }
    for (String id : saved.panels()) {
      layout = panels.containsKey(id) ? layout : layout.remove(id);
    }
    retitle();
    space.setLayout(layout);
    focus();
  }

  /** Gives the keyboard to the active editor, or to the welcome page. */
  public void focus() {
    active()
        .ifPresentOrElse(
            panel -> space.show(panel, true),
            () -> {
              setActive(null);
              welcome.focus();
            });
  }

  /** Fills the empty editor area. A start with open files never pays for this. */
  public void showWelcome() {
    if (recent.isEmpty()) {
      welcome.show();
    }
  }

  public boolean saveAll() {
    boolean all = true;
    for (EditorPanel panel : panels()) {
      all &= !panel.isModified() || panel.save();
    }
    return all;
  }

  /** Asks what to do with unsaved changes; true if every tab may then close. */
  public boolean confirmClosing() {
    return confirm(panels());
  }

  /** The same for the editors of addins that are about to stop. Their tabs return with them. */
  public boolean mayStop(Predicate<String> addins) {
    List<EditorPanel> leaving =
        recent.stream().filter(panel -> addins.test(panel.factory().addin().id())).toList();
    if (!confirm(leaving)) {
      return false;
    }
    leaving.stream().filter(EditorPanel::isModified).forEach(EditorPanel::abandonChanges);
    return true;
  }

  private boolean confirm(List<EditorPanel> closing) {
    List<EditorPanel> modified = closing.stream().filter(EditorPanel::isModified).toList();
    if (modified.isEmpty()) {
      return true;
    }
    String names =
        modified.stream()
            .map(panel -> String.valueOf(panel.file().getFileName()))
            .collect(Collectors.joining(", "));
    int answer =
        dialogs.ask(
            "Unsaved Changes",
            "Save the changes to " + names + "?",
            modified.size() > 1 ? "Save All" : "Save",
            "Discard",
            "Cancel");
    return answer == 1 || (answer == 0 && modified.stream().allMatch(EditorPanel::save));
  }

  void close(List<EditorPanel> closing) {
    if (confirm(closing) && !closing.isEmpty()) {
      discard(closing);
      focus();
    }
  }

  /** Closes tabs without asking. */
  void discard(List<EditorPanel> closing) {
    Layout layout = space.layout();
    for (EditorPanel panel : closing) {
      if (recent.remove(panel)) {
        panels.remove(panel.id());
        layout = layout.remove(panel.id());
        context.forget(panel);
      }
    }
    retitle();
    space.setLayout(layout);
    setActive(active().orElse(null));
    closing.forEach(DockPanel::dispose);
    if (!closing.isEmpty()) {
      showWelcome();
    }
  }

  void changed(EditorPanel panel) {
    Path file = panel.editor().map(Editor::file).orElse(panel.file());
    if (recent.contains(panel) && !file.equals(panel.file())) {
      String old = panel.id();
      discard(Stream.ofNullable(panels.get(EditorPanel.idOf(file))).toList());
      panels.remove(old);
      panel.moveTo(file);
      panels.put(panel.id(), panel);
      retitle();
      space.setLayout(space.layout().rename(old, panel.id()));
    }
    // Later, since an editor may say so while its tab is being filled.
    SwingUtilities.invokeLater(space::refresh);
    context.refresh();
  }

  /** Each tab keeps its place and its caret. */
  public void moved(Path from, Path to) {
    for (EditorPanel panel : panels()) {
      if (panel.file().startsWith(from)) {
        Path target = to.resolve(from.relativize(panel.file()));
        if (panel.isModified()) {
          panel.editor().ifPresent(editor -> editor.saveAs(target));
          panel.changed();
        } else if (!panels.containsKey(EditorPanel.idOf(target))) {
          add(new Location(target, panel.position().line(), panel.position().column()))
              .ifPresent(next -> replace(panel, next));
        }
      }
    }
  }

  private void replace(EditorPanel old, EditorPanel next) {
    recent.remove(next);
    recent.set(recent.indexOf(old), next);
    panels.remove(old.id());
    context.forget(old);
    retitle();
    space.setLayout(space.layout().rename(old.id(), next.id()));
    setActive(active().orElse(null));
    old.dispose();
  }

  /** Files of one name are told apart by the nearest folder in which they differ. */
  private void retitle() {
    Map<String, List<EditorPanel>> byName =
        recent.stream()
            .collect(Collectors.groupingBy(panel -> String.valueOf(panel.file().getFileName())));
    byName.forEach(
        (name, twins) -> {
          for (EditorPanel panel : twins) {
            panel.setTitle(
                twins.size() == 1
                    ? name
                    : name
                        + " ("
                        + distinctFolder(
                            panel.file(), twins.stream().map(EditorPanel::file).toList())
                        + ")");
          }
        });
  }

  static String distinctFolder(Path file, List<Path> twins) {
    for (int from = file.getNameCount() - 2; from >= 0; from--) {
      Path ending = file.subpath(from, file.getNameCount());
      if (twins.stream().filter(twin -> twin.endsWith(ending)).count() == 1) {
        return file.getName(from).toString();
      }
    }
    return String.valueOf(file.getParent());
  }

  @Override
  public @Nullable DockPanel panel(String id) {
    return panels.get(id);
  }

  @Override
  public void decorate(JTabbedPane tabs, Supplier<DockPanel> selected) {
    Widgets.named(tabs, "Editors").putClientProperty("JTabbedPane.tabClosable", true);
    menus.attachContextMenu(tabs, "/Graft/Workbench/EditorTabMenu");
  }

  @Override
  public void activated(DockPanel panel) {
    if (panel instanceof EditorPanel own && recent.remove(own)) {
      recent.add(0, own);
      context.setFocused(own);
      setActive(own);
    }
  }

  private void setActive(@Nullable EditorPanel panel) {
    String kind = panel == null ? "" : "editor." + panel.factory().id();
    if (!kind.equals(activeKind)) {
      context.setState(activeKind, false);
      context.setState(kind, panel != null);
      activeKind = kind;
    }
    context.setEditor(panel == null ? null : panel.editor().orElse(null));
  }
}
