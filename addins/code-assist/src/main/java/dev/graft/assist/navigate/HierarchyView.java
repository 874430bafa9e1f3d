package dev.graft.assist.navigate;

import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Locale;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;

/** A tree of types or of calls, which asks for each level as it is opened. */
final class HierarchyView {
  private static final String SEARCHING = "Searching…";

  /** The class of the pad. */
  record Pad(HierarchyView view) implements Part {
    @Override
    public JComponent component() {
      return view.panel;
    }

    @Override
    public JComponent focusTarget() {
      return view.tree;
    }
  }

  private final Jumps jumps;
  private final DefaultTreeModel model = new DefaultTreeModel(new DefaultMutableTreeNode());
  private final JTree tree = Rows.tree("Hierarchy", model, this::row);
  private final JPanel directions = new JPanel(new FlowLayout(FlowLayout.LEADING, 2, 0));
  private final JPanel panel = Rows.pad(directions, tree);
  private Navigator.Relation relation = Navigator.Relation.SUBTYPES;

  HierarchyView(Jumps jumps) {
    this.jumps = jumps;
    directions.add(
        Widgets.muted(
            "Put the caret on a name, and choose Navigate › Type Hierarchy or Call Hierarchy."));
    Widgets.onOpen(tree, () -> Rows.selected(tree, Jumps.Found.class).ifPresent(jumps::open));
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            fill((DefaultMutableTreeNode) event.getPath().getLastPathComponent());
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {}
        });
  }

  /** Shows the first relation, with buttons for the others. */
  void show(Jumps.Found subject, List<Navigator.Relation> relations) {
    directions.removeAll();
    ButtonGroup group = new ButtonGroup();
    for (Navigator.Relation each : relations) {
      JToggleButton button =
          new JToggleButton(
              each.name().charAt(0) + each.name().substring(1).toLowerCase(Locale.ROOT),
              each == relations.get(0));
      button.putClientProperty("JButton.buttonType", "toolBarButton");
      button.addActionListener(event -> plant(subject, each));
      group.add(button);
      directions.add(button);
    }
    directions.revalidate();
    directions.repaint();
    plant(subject, relations.get(0));
    jumps.workbench().showPad("Hierarchy", true);
  }

  private void plant(Jumps.Found subject, Navigator.Relation direction) {
    relation = direction;
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    root.add(branch(subject));
    model.setRoot(root);
    tree.expandRow(0);
    tree.setSelectionRow(0);
  }

  private static DefaultMutableTreeNode branch(Jumps.Found found) {
    DefaultMutableTreeNode node = new DefaultMutableTreeNode(found);
    node.add(new DefaultMutableTreeNode(SEARCHING));
    return node;
  }

  private void fill(DefaultMutableTreeNode node) {
    if (!(node.getUserObject() instanceof Jumps.Found found) || !isUnfilled(node)) {
      return;
    }
    Navigator.Relation direction = relation;
    Workspace workspace = jumps.questions().workspace();
    jumps
        .questions()
        .run(
            "Finding " + direction.name().toLowerCase(Locale.ROOT),
            progress ->
                found
                    .navigator()
                    .ask(it -> it.related(workspace, found.symbol(), direction, progress)),
            symbols -> {
              node.removeAllChildren();
              symbols.forEach(
                  symbol -> node.add(branch(new Jumps.Found(found.navigator(), symbol))));
              if (symbols.isEmpty() && node.getLevel() == 1) {
                node.add(new DefaultMutableTreeNode(new Row(null, "", "None")));
              }
              if (node.getRoot().equals(model.getRoot())) {
                model.nodeStructureChanged(node);
              }
            })
        .whenEnded(
            () -> {
              if (isUnfilled(node)) { // cancelled or refused: opening it asks again
                tree.collapsePath(new TreePath(node.getPath()));
              }
            });
  }

  private static boolean isUnfilled(DefaultMutableTreeNode node) {
    return !node.isLeaf()
        && SEARCHING.equals(((DefaultMutableTreeNode) node.getFirstChild()).getUserObject());
  }

  private Row row(Object item) {
    if (item instanceof Jumps.Found found) {
      return Row.of(jumps.icons(), found.symbol(), "", found.symbol().container());
    }
    return item instanceof Row row ? row : new Row(null, "", item.toString());
  }
}
