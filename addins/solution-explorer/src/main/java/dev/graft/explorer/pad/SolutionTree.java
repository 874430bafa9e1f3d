package dev.graft.explorer.pad;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.FolderWatcher;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Widgets;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** The tree of the open solution. Whatever changes, a thread lists the visible rows anew. */
final class SolutionTree implements AutoCloseable {
  private final OpenSolution open;
  private final OpenFolder openFolder;
  private final Notifications notifications;
  private final RowModel model = new RowModel();
  private final JTree tree = Widgets.named(new JTree(model.treeModel()), "Solution Explorer");
  private final FolderWatcher watcher =
      new FolderWatcher(false, changed -> SwingUtilities.invokeLater(this::refresh));
  private final Set<String> expanded = new HashSet<>();
  private final Listeners listeners = new Listeners();
  private final Subscription following;
  private Optional<Path> shown = Optional.empty();
  private @Nullable Path toReveal;
  private boolean listing;
  private boolean stale;

  SolutionTree(OpenSolution open, OpenFolder openFolder, Notifications notifications, Icons icons) {
    this.open = open;
    this.openFolder = openFolder;
    this.notifications = notifications;
    tree.setCellRenderer(new RowRenderer(icons));
    tree.setBorder(BorderFactory.createEmptyBorder(0, 6, 4, 0));
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.addTreeSelectionListener(event -> listeners.fire());
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            if (expanded.add(keyOf(event))) {
              refresh();
            }
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            expanded.remove(keyOf(event));
          }
        });
    following = open.onChange(this::refresh);
    refresh();
  }

  JTree component() {
    return tree;
  }

  Optional<Row> selected() {
    return RowModel.rowOf(tree.getLastSelectedPathComponent());
  }

  /** Calls {@code listener} when the selected row may have changed. */
  Subscription onSelection(Runnable listener) {
    return listeners.add(listener);
  }

  /** Expands the rows above a file, and selects it. */
  void reveal(Path file) {
    toReveal = file;
    refresh();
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
      model.clear();
      expanded.clear();
      expanded.add(Contents.ROOT);
      watcher.retain(Set.of());
    }
    stale = listing;
    if (listing || shown.isEmpty()) {
      return;
    }
    listing = true;
    Path folder = shown.get();
    Solution solution = open.solution().orElse(null);
    Set<String> keys = Set.copyOf(expanded);
    // Until the solution is there, a file has not got its final place.
    Path reveal = open.status() == OpenSolution.Status.LOADING ? null : toReveal;
    Thread thread = new Thread(() -> list(folder, solution, keys, reveal), "Solution Explorer");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    following.close();
    watcher.close();
  }

  private void list(
      Path folder, @Nullable Solution solution, Set<String> keys, @Nullable Path reveal) {
    try {
      Set<Path> listed = new HashSet<>();
      Consumer<Path> watch =
          directory -> {
            listed.add(directory);
            watcher.add(directory);
          };
      Snapshot snapshot =
          Snapshot.take(new Contents(folder, solution, openFolder::isIgnored, watch), keys, reveal);
      watcher.retain(listed);
      SwingUtilities.invokeLater(
          () -> {
            if (shown.equals(Optional.of(folder))) {
              show(snapshot, reveal);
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

  private void show(Snapshot snapshot, @Nullable Path reveal) {
    List<Row> trail = snapshot.trail();
    trail.stream().filter(row -> row.kind().expands()).forEach(row -> expanded.add(row.key()));
    Map<String, TreePath> paths = model.show(snapshot);
    paths.forEach(
        (key, path) -> {
          // Not below a row that the user has collapsed meanwhile.
          if (expanded.contains(key)
              && (path.getParentPath() == null || tree.isExpanded(path.getParentPath()))) {
            tree.expandPath(path);
          }
        });
    if (reveal != null && reveal.equals(toReveal)) {
      toReveal = null;
      if (trail.isEmpty()) {
        notifications.status(reveal.getFileName() + " is not among the open folder's files");
      } else {
        select(Objects.requireNonNull(paths.get(trail.get(trail.size() - 1).key())));
      }
    }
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

  private static String keyOf(TreeExpansionEvent event) {
    return RowModel.rowOf(event.getPath().getLastPathComponent()).orElseThrow().key();
  }
}
