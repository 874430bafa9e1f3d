package dev.graft.assist.navigate;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Questions;
import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.core.api.Location;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.CamelHumps;
import dev.graft.language.api.Outliner;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.Timer;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The declarations of the active file, with the one at the caret selected. */
final class OutlinePad implements Part {
  private static final int EXPANDED_ROWS = 2000;
  private final Questions questions;
  private final Workbench workbench;
  private final Icons icons;
  private final Trail trail;
  private final Lane lane;
  private final Cleanup cleanup = new Cleanup();
  private final Cleanup following = new Cleanup();
  private final Timer pause = cleanup.timer(400, this::ask);
  private final DefaultTreeModel model = new DefaultTreeModel(new DefaultMutableTreeNode());
  private final JTree tree = Rows.tree("Outline", model, this::row);
  private final JTextField filter = Widgets.named(new JTextField(), "Filter the outline");
  private final JLabel empty = Widgets.muted("No outline here.");
  private final JPanel panel = Rows.pad(filter, tree);
  private @Nullable TextEditor editor;
  private List<Outliner.Node> nodes = List.of();

  OutlinePad(Questions questions, Workbench workbench, Icons icons, Trail trail) {
    this.questions = questions;
    this.workbench = workbench;
    this.icons = icons;
    this.trail = trail;
    lane = questions.lane();
    tree.setLayout(new GridBagLayout());
    tree.add(empty);
    filter.putClientProperty("JTextField.placeholderText", "Filter");
    Widgets.onText(filter, this::refill);
    Widgets.onKey(filter, "DOWN", tree::requestFocusInWindow);
    Widgets.onKey(filter, "ENTER", this::open);
    Widgets.onOpen(tree, this::open);
    panel.addHierarchyListener(event -> pause.restart());
    cleanup.add(workbench.onChange(this::follow));
    cleanup.add(following);
    cleanup.add(lane::cancel);
    follow();
  }

  private void follow() {
    TextEditor active =
        workbench
            .activeEditor()
            .filter(TextEditor.class::isInstance)
            .map(TextEditor.class::cast)
            .orElse(null);
    if (Objects.equals(active, editor)) {
      return;
    }
    editor = active;
    following.close();
    lane.cancel();
    nodes = List.of();
    filter.setText("");
    refill();
    if (active != null) {
      following.add(
          active.onEdit(
              edit -> {
                lane.cancel();
                pause.restart();
              }));
      following.caret(active.textComponent(), this::selectAtCaret);
      ask();
    }
  }

  private void ask() {
    if (editor != null && editor.hasText() && panel.isShowing()) {
      questions.ask(
          lane,
          editor,
          Outliner.class,
          Outliner::outline,
          found -> {
            nodes = found;
            refill();
          });
    }
  }

  private void refill() {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    nodes.forEach(node -> add(node, root));
    List<DefaultMutableTreeNode> fresh = below(root);
    List<DefaultMutableTreeNode> old = below((DefaultMutableTreeNode) model.getRoot());
    if (looks(old).equals(looks(fresh))) { // only the places have changed: keep what is open
      IntStream.range(0, old.size())
          .forEach(i -> old.get(i).setUserObject(fresh.get(i).getUserObject()));
      tree.repaint();
    } else {
      model.setRoot(root);
      Rows.expand(tree, EXPANDED_ROWS);
    }
    empty.setText(nodes.isEmpty() ? "No outline here." : "Nothing matches.");
    empty.setVisible(fresh.isEmpty());
    selectAtCaret();
  }

  private void add(Outliner.Node node, DefaultMutableTreeNode parent) {
    DefaultMutableTreeNode branch = new DefaultMutableTreeNode(node);
    node.children().forEach(child -> add(child, branch));
    if (!branch.isLeaf() || quality(node) > 0) {
      parent.add(branch);
    }
  }

  private int quality(Outliner.Node node) {
    return CamelHumps.quality(filter.getText().strip(), node.symbol().name());
  }

  private static List<DefaultMutableTreeNode> below(DefaultMutableTreeNode root) {
    return Collections.list(root.preorderEnumeration()).stream()
        .skip(1)
        .map(DefaultMutableTreeNode.class::cast)
        .toList();
  }

  private static List<String> looks(List<DefaultMutableTreeNode> branches) {
    return branches.stream()
        .map(
            branch -> branch.getLevel() + of(branch).symbol().name() + of(branch).symbol().detail())
        .toList();
  }

  private static Outliner.Node of(DefaultMutableTreeNode branch) {
    return (Outliner.Node) branch.getUserObject();
  }

  private void selectAtCaret() {
    if (editor == null || pause.isRunning() || !panel.isShowing()) {
      return;
    }
    int caret = editor.textComponent().getCaretPosition();
    Stream<DefaultMutableTreeNode> all = below((DefaultMutableTreeNode) model.getRoot()).stream();
    Optional<DefaultMutableTreeNode> best =
        filter.getText().isBlank()
            ? all.filter(branch -> of(branch).span().touches(caret)).reduce((outer, inner) -> inner)
            : all.min(Comparator.comparingInt(branch -> -quality(of(branch))));
    best.map(branch -> new TreePath(branch.getPath()))
        .ifPresent(
            path -> {
              tree.setSelectionPath(path);
              Rectangle row = tree.getPathBounds(path);
              if (row != null) {
                tree.scrollRectToVisible(new Rectangle(0, row.y, 1, row.height));
              }
            });
  }

  private void open() {
    TextEditor target = editor;
    if (target != null) {
      Rows.selected(tree, Outliner.Node.class)
          .ifPresent(
              node -> {
                int offset = node.name().start();
                int line = target.lineOf(offset);
                trail.jump(new Location(target.file(), line, offset - target.startOf(line) + 1));
                filter.setText("");
              });
    }
  }

  private Row row(Object node) {
    return Row.of(icons, ((Outliner.Node) node).symbol(), filter.getText().strip(), "");
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return filter;
  }

  @Override
  public void dispose() {
    cleanup.close();
  }
}
