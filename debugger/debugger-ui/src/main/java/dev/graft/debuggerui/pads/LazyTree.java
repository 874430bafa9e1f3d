package dev.graft.debuggerui.pads;

import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JTree;
import javax.swing.ToolTipManager;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/**
 * A tree whose rows fetch their children when they open, and open again after all were replaced.
 */
final class LazyTree implements TreeExpansionListener {
  private final DefaultMutableTreeNode root = new DefaultMutableTreeNode();
  private final DefaultTreeModel model = new DefaultTreeModel(root, true);
  private final JTree tree = new JTree(model);
  private final Map<String, Boolean> open = new HashMap<>();
  private final Set<DefaultMutableTreeNode> loading = new HashSet<>();
  private final InstanceContent selected = new InstanceContent();
  private final Lookup selection = new AbstractLookup(selected);
  private String selectedKey = "";
  private boolean rebuilding;
  private Consumer<Node> chosen = node -> {};

  LazyTree(String name, Icons icons) {
    Widgets.named(tree, name);
    tree.setRootVisible(false);
    ToolTipManager.sharedInstance().registerComponent(tree);
    tree.setShowsRootHandles(true);
    tree.setScrollsOnExpand(false);
    tree.setCellRenderer(new NodeRenderer(icons));
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.addTreeExpansionListener(this);
    tree.addTreeSelectionListener(
        event -> {
          Optional<Node> node =
              Optional.ofNullable(tree.getSelectionPath()).flatMap(LazyTree::node);
          selected.set(node.map(row -> row.subjects).orElse(List.of()), null);
          if (!rebuilding && node.isPresent()) {
            selectedKey = node.get().key;
            chosen.accept(node.get());
          }
        });
  }

  JTree component() {
    return tree;
  }

  Lookup selection() {
    return selection;
  }

  /** Hears of the rows that the user selects. */
  void onChosen(Consumer<Node> listener) {
    chosen = listener;
  }

  private static Optional<Node> node(TreePath path) {
    return ((DefaultMutableTreeNode) path.getLastPathComponent()).getUserObject()
            instanceof Node node
        ? Optional.of(node)
        : Optional.empty();
  }

  void show(List<Node> nodes) {
    loading.clear();
    fill(root, nodes);
  }

  void append(Node node) {
    model.insertNodeInto(wrap(node), root, root.getChildCount());
    tree.expandPath(new TreePath(root));
    scrollTo(tree.getRowCount() - 1);
  }

  private DefaultMutableTreeNode wrap(Node node) {
    DefaultMutableTreeNode row = new DefaultMutableTreeNode(node, node.loader.isPresent());
    node.shownBy(
        () -> {
          if (row.getRoot().equals(root)) {
            model.nodeChanged(row);
          }
        });
    return row;
  }

  private void fill(DefaultMutableTreeNode parent, List<Node> nodes) {
    boolean nested = rebuilding;
    rebuilding = true;
    parent.removeAllChildren();
    List<DefaultMutableTreeNode> rows = nodes.stream().map(this::wrap).toList();
    rows.forEach(parent::add);
    model.nodeStructureChanged(parent);
    tree.expandPath(new TreePath(parent.getPath()));
    for (DefaultMutableTreeNode row : rows) {
      Node node = (Node) row.getUserObject();
      TreePath path = new TreePath(row.getPath());
      if (node.wantsSelection || node.key.equals(selectedKey)) {
        selectedKey = node.key;
        tree.setSelectionPath(path);
      }
      if (node.wantsSelection) {
        scrollTo(tree.getRowForPath(path));
      }
      if (node.loader.isPresent() && (node.opensAtFirst || open.getOrDefault(node.key, false))) {
        tree.expandPath(path);
      }
    }
    rebuilding = nested;
  }

  /** Up or down only, since a long row would scroll its beginning out of sight. */
  private void scrollTo(int row) {
    Rectangle bounds = tree.getRowBounds(row);
    if (bounds != null) {
      tree.scrollRectToVisible(new Rectangle(0, bounds.y, 1, bounds.height));
    }
  }

  @Override
  public void treeExpanded(TreeExpansionEvent event) {
    DefaultMutableTreeNode row = (DefaultMutableTreeNode) event.getPath().getLastPathComponent();
    node(event.getPath())
        .ifPresent(
            node -> {
              open.put(node.key, !node.opensAtFirst);
              if (loading.add(row)) {
                node.loader
                    .orElseThrow()
                    .load(
                        node,
                        children -> {
                          if (row.getRoot().equals(root)) {
                            fill(row, children);
                          }
                        });
              }
            });
  }

  @Override
  public void treeCollapsed(TreeExpansionEvent event) {
    node(event.getPath()).ifPresent(node -> open.remove(node.key));
  }
}
