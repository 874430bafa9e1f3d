package dev.graft.forms.view;

import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.design.Palette;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/**
 * The components of a form as a tree. It shares the selection, and a row can be dragged onto
 * another.
 */
final class ComponentTree {
  private final Design design;
  private final Palette palette;
  private final JTree tree = Widgets.named(new JTree(new DefaultTreeModel(null)), "Components");
  private final Map<String, TreePath> paths = new HashMap<>();
  private @Nullable Node shown;
  private boolean following;
  private String dropTarget = "";

  ComponentTree(Design design, Palette palette) {
    this.design = design;
    this.palette = palette;
    tree.setToggleClickCount(0);
    tree.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 0));
    tree.addTreeSelectionListener(
        event -> {
          TreePath[] chosen = tree.getSelectionPaths();
          if (!following && chosen != null) {
            design.select(
                Stream.of(chosen).map(path -> nodeOf(path.getLastPathComponent()).name()).toList());
          }
        });
    Dragging dragging = new Dragging();
    tree.addMouseListener(dragging);
    tree.addMouseMotionListener(dragging);
    design.onChange(this::follow);
  }

  JTree component() {
    return tree;
  }

  private static Node nodeOf(Object row) {
    return (Node) ((DefaultMutableTreeNode) row).getUserObject();
  }

  private void follow() {
    following = true;
    Node form = design.hasForm() ? design.form() : null;
    if (!Objects.equals(form, shown)) {
      List<String> shut =
          paths.keySet().stream()
              .filter(
                  name -> {
                    TreePath path = Objects.requireNonNull(paths.get(name));
                    return !nodeOf(path.getLastPathComponent()).children().isEmpty()
                        && tree.isVisible(path)
                        && tree.isCollapsed(path);
                  })
              .toList();
      shown = form;
      paths.clear();
      tree.setCellRenderer(new Renderer(palette.painter()));
      tree.setModel(new DefaultTreeModel(form == null ? null : rowOf(form, null)));
      paths.values().forEach(tree::expandPath);
      shut.forEach(name -> tree.collapsePath(paths.get(name)));
    }
    TreePath[] chosen =
        design.selection().stream()
            .map(paths::get)
            .filter(Objects::nonNull)
            .toArray(TreePath[]::new);
    if (!Arrays.equals(chosen, tree.getSelectionPaths())) {
      tree.setSelectionPaths(chosen);
      Rectangle row = tree.getPathBounds(tree.getLeadSelectionPath());
      if (row != null) {
        tree.scrollRectToVisible(new Rectangle(0, row.y, 1, row.height));
      }
    }
    tree.repaint();
    following = false;
  }

  private DefaultMutableTreeNode rowOf(Node node, @Nullable TreePath parent) {
    DefaultMutableTreeNode row = new DefaultMutableTreeNode(node);
    TreePath path = parent == null ? new TreePath(row) : parent.pathByAddingChild(row);
    paths.put(node.name(), path);
    node.children().forEach(child -> row.add(rowOf(child, path)));
    return row;
  }

  private Optional<Node> nodeAt(Point point) {
    TreePath path = tree.getClosestPathForLocation(point.x, point.y);
    Rectangle row = tree.getPathBounds(path);
    return tree.getVisibleRect().contains(point) && row != null && point.y < row.getMaxY()
        ? Optional.of(nodeOf(path.getLastPathComponent()))
        : Optional.empty();
  }

  /** Moves the dragged component into the one that it is dropped on, or else behind that. */
  private final class Dragging extends MouseAdapter {
    private Optional<Node> dragged = Optional.empty();

    @Override
    public void mousePressed(MouseEvent event) {
      dragged =
          nodeAt(event.getPoint())
              .filter(
                  node ->
                      SwingUtilities.isLeftMouseButton(event)
                          && FormEdits.isLoose(node)
                          && !node.isAside());
    }

    private Optional<Node> targetOf(MouseEvent event) {
      return dragged.flatMap(
          node -> nodeAt(event.getPoint()).filter(target -> node.find(target.name()).isEmpty()));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      dropTarget = targetOf(event).map(Node::name).orElse("");
      tree.repaint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      dropTarget = "";
      tree.repaint();
      Actions actions = new Actions(design);
      targetOf(event)
          .ifPresent(
              target ->
                  dragged.ifPresent(
                      node ->
                          design.attempt(
                              () ->
                                  actions.move(
                                      node.name(),
                                      design
                                          .edits()
                                          .spotNear(
                                              design.form(),
                                              target.name(),
                                              design.edits().roleOf(node))))));
      if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
        nodeAt(event.getPoint()).ifPresent(actions::openUsualHandler);
      }
    }
  }

  /** A component's name, and quietly its text or its class. */
  private final class Renderer implements TreeCellRenderer {
    private final Function<Node, Icon> icons;

    Renderer(Function<Node, Icon> icons) {
      this.icons = icons;
    }

    @Override
    public Component getTreeCellRendererComponent(
        JTree owner,
        Object row,
        boolean selected,
        boolean expanded,
        boolean leaf,
        int index,
        boolean focused) {
      Node node = nodeOf(row);
      boolean broken =
          design
              .picture()
              .filter(picture -> !picture.live().problems(node.name()).isEmpty())
              .isPresent();
      JLabel name =
          new JLabel(
              node.isForm() && design.hasForm() ? design.source().className() : node.name(),
              broken ? palette.icons().named("warning") : icons.apply(node),
              SwingConstants.LEADING);
      name.setIconTextGap(6);
      String detail =
          node.place() instanceof Place.Tab tab
              ? tab.title()
              : node.text("text").orElse(node.simpleType()).replace('\n', ' ');
      JPanel line = new JPanel(new BorderLayout(8, 0));
      line.setOpaque(false);
      if (node.name().equals(dropTarget)) {
        line.setBorder(
            BorderFactory.createMatteBorder(
                0, 0, 2, 0, UIManager.getColor("Component.accentColor")));
      }
      line.add(name, BorderLayout.WEST);
      line.add(Widgets.muted(detail.length() > 24 ? detail.substring(0, 22) + "…" : detail));
      return line;
    }
  }
}
