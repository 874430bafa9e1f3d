package dev.graft.debuggerui.pads;

import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import javax.swing.BoxLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreeCellRenderer;

/** Draws a {@link Node}. A program's text is never taken for HTML. */
final class NodeRenderer implements TreeCellRenderer {
  private static final int MAX_SHOWN = 300;
  private static final int MAX_TOOLTIP = 160;
  private static final int GAP = 7;

  private final Icons icons;

  NodeRenderer(Icons icons) {
    this.icons = icons;
  }

  @Override
  public Component getTreeCellRendererComponent(
      JTree tree,
      Object value,
      boolean selected,
      boolean expanded,
      boolean leaf,
      int row,
      boolean focused) {
    JPanel panel = new JPanel();
    panel.setLayout(new BoxLayout(panel, BoxLayout.LINE_AXIS));
    panel.setOpaque(false);
    if (((DefaultMutableTreeNode) value).getUserObject() instanceof Node node) {
      boolean inverted = selected && tree.hasFocus();
      String plain = inverted ? "Tree.selectionForeground" : "Tree.foreground";
      String quiet = inverted ? plain : "Label.disabledForeground";
      if (!node.icon.isEmpty()) {
        panel.add(new JLabel(icons.named(node.icon)));
      }
      add(panel, node.name, node.tone == Node.Tone.QUIET ? quiet : plain);
      add(
          panel,
          node.value,
          inverted
              ? plain
              : switch (node.tone) {
                case PLAIN -> plain;
                case CHANGED -> "Graft.link";
                case FAULT -> "Graft.error";
                case QUIET -> quiet;
              });
      add(panel, node.detail, quiet);
      // Only for what may not fit into the pad.
      if (panel.getPreferredSize().width > tree.getVisibleRect().width - tree.getRowHeight() * 2) {
        panel.setToolTipText(Widgets.plain(OneLine.of(node.toString(), MAX_TOOLTIP)));
      }
      Widgets.named(panel, node + (node.tone == Node.Tone.CHANGED ? " (changed)" : ""));
    }
    return panel;
  }

  private static void add(JPanel panel, String text, String colour) {
    if (!text.isEmpty()) {
      JLabel label = new JLabel(Widgets.plain(OneLine.of(text, MAX_SHOWN)));
      label.setForeground(UIManager.getColor(colour));
      label.setBorder(Widgets.padding(0, panel.getComponentCount() == 0 ? 1 : GAP, 0, 1));
      panel.add(label);
    }
  }
}
