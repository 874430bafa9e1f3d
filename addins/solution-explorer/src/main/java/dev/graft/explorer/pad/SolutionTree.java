package dev.graft.explorer.pad;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.FolderWatcher;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.FileMarks;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Widgets;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.text.Position;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The tree of the open solution. Whatever changes, a thread lists the visible rows anew. */
final class SolutionTree implements AutoCloseable {
  /** What one listing is asked for. {@code views} are tried in turn until one shows the part. */
  private record Request(
      Path folder,
      @Nullable Solution solution,
      List<Optional<Codon>> views,
      String filter,
      Set<String> expanded,
      @Nullable Address reveal) {}

  private static final int FEW_DEPLOYMENTS = 3;

  private final OpenSolution open;
  private final OpenFolder openFolder;
  private final Notifications notifications;
  private final ViewChoice views;
  private final RowModel model = new RowModel();
  private final RowRenderer renderer;
  private final JTree tree =
      Widgets.named(
          new JTree(model.treeModel()) {
            // Typing filters, and does not jump.
            @Override
            public @Nullable TreePath getNextMatch(String prefix, int row, Position.Bias bias) {
              return null;
            }
          },
          "Solution Explorer");
  private final FolderWatcher watcher =
      new FolderWatcher(false, changed -> SwingUtilities.invokeLater(this::refresh));
  private final Set<String> expanded = new HashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final Listeners listeners = new Listeners();
  private final List<Subscription> following;
  private Optional<Path> shown = Optional.empty();
  private volatile String filter = "";
  private String shownFilter = "";
  private @Nullable Address toReveal;
  private boolean listing;
  private boolean stale;
  private boolean showing;

  SolutionTree(
      OpenSolution open,
      OpenFolder openFolder,
      History history,
      ViewChoice views,
      AddinTree addins,
      Notifications notifications,
      Icons icons,
      FileMarks marks) {
    this.open = open;
    this.openFolder = openFolder;
    this.notifications = notifications;
    this.views = views;
    renderer = new RowRenderer(icons, marks);
    tree.setCellRenderer(renderer);
    tree.setBorder(Widgets.padding(0, 6, 4, 0));

    tree.addTreeSelectionListener(event -> selectionChanged());
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            if (!showing && expanded.add(keyOf(event.getPath()))) {
              refresh();
            }
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            expanded.remove(keyOf(event.getPath()));
          }
        });
    following =
        List.of(
            open.onChange(this::refresh),
            // The tree measures its rows anew only for a new renderer.
            marks.onChange(
                () -> {
                  tree.setCellRenderer(null);
                  tree.setCellRenderer(renderer);
                }),
            history.onChange(() -> history.takePartToShow().ifPresent(this::reveal)),
            addins.onChange(ViewChoice.VIEWS, () -> SwingUtilities.invokeLater(this::refresh)));
    refresh();
  }

  JTree component() {
    return tree;
  }

  /** The selected row, if there is exactly one. */
  Optional<Row> selected() {
    return tree.getSelectionCount() == 1
        ? RowModel.rowOf(tree.getLastSelectedPathComponent())
        : Optional.empty();
  }

  Selection selection() {
    return new Selection(
        Stream.ofNullable(tree.getSelectionPaths())
            .flatMap(Stream::of)
            .sorted(Comparator.comparingInt(tree::getRowForPath))
            .flatMap(path -> RowModel.rowOf(path.getLastPathComponent()).stream())
            .toList());
  }

  /** Calls {@code listener} when the selected row, the view or the filter may have changed. */
  Subscription onSelection(Runnable listener) {
    return listeners.add(listener);
  }

  /** Expands the rows above a part and selects it, in another view if this one lacks it. */
  void reveal(Address part) {
    toReveal = part;
    filter = "";
    refresh();
  }

  String filter() {
    return filter;
  }

  /** When the filter goes, the row that was found stays selected. */
  void setFilter(String text) {
    if (!filter.equals(text)) {
      filter = text;
      TreePath path = tree.getSelectionPath();
      if (text.isEmpty() && path != null) {
        for (TreePath above = path.getParentPath(); above != null; above = above.getParentPath()) {
          expanded.add(keyOf(above));
        }
      }
      refresh();
    }
  }

  void collapseAll() {
    for (int row = tree.getRowCount() - 1; row > 0; row--) {
      tree.collapseRow(row);
    }
    expanded.retainAll(Set.of(Contents.ROOT));
  }

  void refresh() {
    if (!shown.equals(open.folder())) {
      shown = open.folder();
      filter = "";
      model.clear();
      expanded.clear();
      seen.clear();
      expanded.add(Contents.ROOT);
      watcher.retain(Set.of());
    }
    stale = listing;
    if (listing || shown.isEmpty()) {
      return;
    }
    listing = true;
    // Until the solution is there, a part has not got its final place.
    Address reveal = open.status() == OpenSolution.Status.LOADING ? null : toReveal;
    List<Optional<Codon>> candidates = new ArrayList<>(List.of(views.current()));
    if (reveal != null) {
      views.all().stream().map(Optional::of).forEach(candidates::add);
    }
    Request request =
        new Request(
            shown.get(),
            open.solution().orElse(null),
            candidates,
            filter,
            Set.copyOf(expanded),
            reveal);
    Thread thread = new Thread(() -> list(request), "Solution Explorer");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    following.forEach(Subscription::close);
    watcher.close();
  }

  private void list(Request request) {
    try {
      Optional<Codon> view = request.views().get(0);
      Address reveal = request.reveal();
      Optional<Codon> chosen =
          reveal == null
              ? view
              : request.views().stream()
                  .filter(
                      each -> {
                        Contents contents = contents(request, each, folder -> {});
                        return !contents.trail(contents.root(), reveal).isEmpty();
                      })
                  .findFirst()
                  .orElse(view);
      Snapshot snapshot =
          request.filter().isEmpty()
              ? watched(request, chosen)
              : new Filter(
                      contents(request, chosen, folder -> {}),
                      request.filter(),
                      request.expanded(),
                      () -> !filter.equals(request.filter()))
                  .take();
      SwingUtilities.invokeLater(
          () -> {
            if (shown.equals(Optional.of(request.folder())) && filter.equals(request.filter())) {
              if (!chosen.equals(view)) {
                chosen.map(Codon::id).ifPresent(views::choose);
              }
              show(snapshot, request);
            }
          });
    } finally {
      SwingUtilities.invokeLater(
          () -> {
            listing = false;
            if (stale) {
              refresh();
            }
          });
    }
  }

  private Snapshot watched(Request request, Optional<Codon> view) {
    Set<Path> listed = new HashSet<>();
    Consumer<Path> watch =
        directory -> {
          listed.add(directory);
          watcher.add(directory);
        };
    Snapshot snapshot =
        Snapshot.take(contents(request, view, watch), request.expanded(), request.reveal());
    watcher.retain(listed);
    return snapshot;
  }

  private Contents contents(Request request, Optional<Codon> view, Consumer<Path> watch) {
    return new Contents(
        request.folder(),
        request.solution(),
        ViewChoice.viewOf(view),
        openFolder::isIgnored,
        watch);
  }

  private void show(Snapshot snapshot, Request request) {
    List<Row> trail = snapshot.trail();
    boolean filtered = !request.filter().isEmpty();
    boolean refiltered = !shownFilter.equals(request.filter());
    String wanted = RowModel.rowOf(tree.getLastSelectedPathComponent()).map(Row::key).orElse("");
    shownFilter = request.filter();
    if (refiltered) {
      model.clear();
    }
    if (!filtered) {
      trail.stream().filter(row -> row.kind().expands()).forEach(row -> expanded.add(row.key()));
    }
    Map<String, TreePath> paths = model.show(snapshot);
    showing = true;
    paths.forEach(
        (key, path) -> {
          // Not below a row that the user has collapsed meanwhile.
          if (((refiltered && filtered) || expanded.contains(key))
              && snapshot.children().containsKey(key)
              && (path.getParentPath() == null || tree.isExpanded(path.getParentPath()))) {
            tree.expandPath(path);
          }
        });
    showing = false;
    Address reveal = request.reveal();
    boolean revealing = reveal != null && reveal.equals(toReveal);
    if (revealing) {
      toReveal = null;
    }
    if (revealing || refiltered) {
      Optional.ofNullable(paths.get(trail.isEmpty() ? wanted : trail.get(trail.size() - 1).key()))
          .ifPresent(this::select);
    }
    if (reveal != null && revealing && trail.isEmpty() && reveal.kind() == Address.Kind.FILE) {
      notifications.status(
          Path.of(reveal.name()).getFileName() + " is not among the open folder's files");
    }
    selectionChanged();
    if (!filtered && unfold(snapshot)) {
      refresh();
    }
  }

  /** A few deployments open down to their items when they are first shown. True if any row did. */
  private boolean unfold(Snapshot snapshot) {
    boolean few =
        open.solution()
            .filter(solution -> solution.deployments().size() <= FEW_DEPLOYMENTS)
            .isPresent();
    boolean any = false;
    for (List<Row> rows : snapshot.children().values()) {
      for (Row row : rows) {
        boolean unfolds =
            row.is(Address.Kind.FOLDER)
                || (few && (row.is(Address.Kind.DEPLOYMENT) || row.is(Address.Kind.LOCATION)));
        any |= unfolds && seen.add(row.key()) && expanded.add(row.key());
      }
    }
    return any;
  }

  private void selectionChanged() {
    renderer.lightUp(
        selected()
            .flatMap(row -> open.solution().map(solution -> Relations.referencedBy(row, solution)))
            .orElse(row -> false));
    tree.repaint();
    listeners.fire();
  }

  private void select(TreePath path) {
    tree.setSelectionPath(path);
    Rectangle bounds = tree.getPathBounds(path);
    if (bounds != null) {
      // With some rows around it, and without scrolling sideways.
      tree.scrollRectToVisible(
          new Rectangle(0, bounds.y - 2 * bounds.height, 1, 5 * bounds.height));
    }
  }

  private static String keyOf(TreePath path) {
    return RowModel.rowOf(path.getLastPathComponent()).orElseThrow().key();
  }
}
