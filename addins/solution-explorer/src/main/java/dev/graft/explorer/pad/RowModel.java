package dev.graft.explorer.pad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/**
 * The tree's model. It takes in snapshots by their differences, so selection and scrolling stay.
 */
final class RowModel {
  private final DefaultTreeModel model = new DefaultTreeModel(null, true);

  DefaultTreeModel treeModel() {
    return model;
  }

  static Optional<Row> rowOf(@Nullable Object node) {
    return node instanceof DefaultMutableTreeNode holder
            && holder.getUserObject() instanceof Row row
        ? Optional.of(row)
        : Optional.empty();
  }

  void clear() {
    model.setRoot(null);
  }

  /** Shows a snapshot, and returns the paths of all its rows by their keys, parents first. */
  Map<String, TreePath> show(Snapshot snapshot) {
    if (model.getRoot() == null) {
      model.setRoot(new DefaultMutableTreeNode(snapshot.root(), true));
    }
    Map<String, TreePath> paths = new LinkedHashMap<>();
    update((DefaultMutableTreeNode) model.getRoot(), snapshot.root(), snapshot, paths);
    return paths;
  }

  private void update(
      DefaultMutableTreeNode node, Row row, Snapshot snapshot, Map<String, TreePath> paths) {
    Row old = (Row) node.getUserObject();
    node.setUserObject(row);
    if (!old.label().equals(row.label())
        || !old.detail().equals(row.detail())
        || old.kind() != row.kind()) {
      model.nodeChanged(node);
    }
    paths.put(row.key(), new TreePath(node.getPath()));
    List<Row> rows = snapshot.children().get(row.key());
    if (rows != null) {
      removeGone(node, rows);
      insertNew(node, rows);
      for (int i = 0; i < rows.size(); i++) {
        update((DefaultMutableTreeNode) node.getChildAt(i), rows.get(i), snapshot, paths);
      }
    }
  }

  /** Leaves only children that are among the rows, and in their order. */
  private void removeGone(DefaultMutableTreeNode node, List<Row> rows) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      places.put(rows.get(i).key(), i);
    }
    List<Integer> gone = new ArrayList<>();
    int last = -1;
    for (int i = 0; i < node.getChildCount(); i++) {
      int place = places.getOrDefault(keyAt(node, i), -1);
      if (place > last) {
        last = place;
      } else {
        gone.add(i);
      }
    }
    Object[] removed = gone.stream().map(node::getChildAt).toArray();
    for (int i = gone.size() - 1; i >= 0; i--) {
      node.remove(gone.get(i));
    }
    if (!gone.isEmpty()) {
      model.nodesWereRemoved(node, gone.stream().mapToInt(Integer::intValue).toArray(), removed);
    }
  }

  private void insertNew(DefaultMutableTreeNode node, List<Row> rows) {
    List<Integer> added = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i == node.getChildCount() || !keyAt(node, i).equals(row.key())) {
        node.insert(new DefaultMutableTreeNode(row, row.kind().expands()), i);
        added.add(i);
      }
    }
    model.nodesWereInserted(node, added.stream().mapToInt(Integer::intValue).toArray());
  }

  private static String keyAt(DefaultMutableTreeNode parent, int index) {
    return rowOf(parent.getChildAt(index)).orElseThrow().key();
  }
}
