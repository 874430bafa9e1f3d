package dev.graft.editor.search;

import dev.graft.editor.text.Palette;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreeCellRenderer;

/** Draws a row of results from plain labels, so that no file's text is ever taken for HTML. */
final class HitRenderer implements TreeCellRenderer {
  /** The row of a file. */
  record FileRow(Path relative, int hits) {}

  private final Icons icons;
  private final JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 2));
  private final JLabel lead = label();
  private final JLabel before = label();
  private final JLabel match = label();
  private final JLabel after = label();

  HitRenderer(Icons icons) {
    this.icons = icons;
    row.setOpaque(false);
  }

  @Override
  public Component getTreeCellRendererComponent(
      JTree tree,
      Object node,
      boolean selected,
      boolean expanded,
      boolean leaf,
      int index,
      boolean focused) {
    Color text =
        selected && tree.hasFocus()
            ? UIManager.getColor("Tree.selectionForeground")
            : tree.getForeground();
    Color quiet = selected ? text : UIManager.getColor("Label.disabledForeground");
    Object value = ((DefaultMutableTreeNode) node).getUserObject();
    match.setOpaque(value instanceof FileSearch.Hit);
    match.setBackground(Palette.MATCH.color());
    if (value instanceof FileSearch.Hit hit) {
      lead.setIcon(null);
      set(lead, hit.location().line() + "   ", quiet);
      set(before, hit.before(), text);
      set(match, hit.match(), Palette.TEXT.color());
      set(after, hit.after(), text);
    } else if (value instanceof FileRow file) {
      Path folder = file.relative().getParent();
      lead.setIcon(icons.forFile(file.relative()));
      set(lead, String.valueOf(file.relative().getFileName()), text);
      set(before, folder == null ? "" : "   " + folder, quiet);
      set(match, "", quiet);
      set(after, "   " + file.hits(), quiet);
    } else {
      lead.setIcon(icons.named("warning"));
      set(lead, String.valueOf(value), text);
      List.of(before, match, after).forEach(label -> label.setText(""));
    }
    return Widgets.named(
        row, lead.getText() + before.getText() + match.getText() + after.getText());
  }

  private JLabel label() {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    row.add(label);
    return label;
  }

  private static void set(JLabel label, String text, Color color) {
    label.setText(text.replace('\t', ' '));
    label.setForeground(color);
  }
}
