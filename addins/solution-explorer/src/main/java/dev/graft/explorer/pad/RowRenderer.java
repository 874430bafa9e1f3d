package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.explorer.api.View;
import dev.graft.workbench.api.FileMarks;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.tree.TreeCellRenderer;

/** Draws a row: its icon, its label, and its detail in a quiet colour. */
final class RowRenderer implements TreeCellRenderer {
  private final Icons icons;
  private final FileMarks marks;
  private final JPanel panel = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
  private final JLabel label = new JLabel();
  private final JLabel detail = new JLabel();

  private Predicate<Row> referenced = row -> false;

  RowRenderer(Icons icons, FileMarks marks) {
    this.icons = icons;
    this.marks = marks;
    panel.setOpaque(false);
    panel.add(label, BorderLayout.LINE_START);
    panel.add(detail, BorderLayout.CENTER);
  }

  /** Marks the rows that the selected one references. */
  void lightUp(Predicate<Row> rows) {
    referenced = rows;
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
    boolean lit = RowModel.rowOf(node).filter(referenced).isPresent();
    Optional<FileMarks.Mark> mark = RowModel.rowOf(node).map(Row::path).flatMap(marks::of);
    RowModel.rowOf(node)
        .ifPresent(row -> describe(row, expanded, lit, mark.map(FileMarks.Mark::words).orElse("")));
    // Asked for each time: a renderer is no child of the tree, so a new theme passes it by.
    Color selection =
        UIManager.getColor(
            tree.hasFocus() ? "Tree.selectionForeground" : "Tree.selectionInactiveForeground");
    label.setForeground(
        selected && selection != null
            ? selection
            : mark.map(it -> it.tone().colour()).orElse(tree.getForeground()));
    detail.setForeground(
        selected ? label.getForeground() : UIManager.getColor("Label.disabledForeground"));
    Color accent = UIManager.getColor("Graft.link");
    panel.setOpaque(lit && !selected && accent != null);
    if (accent != null && panel.isOpaque()) {
      panel.setBackground(tint(tree.getBackground(), accent));
    }
    label.setFont(tree.getFont());
    detail.setFont(tree.getFont());
    return panel;
  }

  private static Color tint(Color base, Color accent) {
    return new Color(
        (3 * base.getRed() + accent.getRed()) / 4,
        (3 * base.getGreen() + accent.getGreen()) / 4,
        (3 * base.getBlue() + accent.getBlue()) / 4);
  }

  private void describe(Row row, boolean expanded, boolean lit, String marked) {
    Diagnostic problem = row.problem();
    Path path = row.path();
    if (problem != null) {
      label.setIcon(icons.named(problem.severity().label()));
    } else if (row.node() instanceof View.Group group) {
      label.setIcon(icons.named(group.icon()));
    } else if (row.kind() == Row.Kind.FILE && path != null) {
      label.setIcon(icons.forFile(path));
    } else {
      label.setIcon(
          icons.named(
              row.kind() == Row.Kind.FOLDER && expanded ? "folder-open" : row.kind().icon()));
    }
    label.setText(Widgets.plain(row.label()));
    String words = (row.detail() + " " + marked).strip();
    detail.setText(Widgets.plain(words));
    String tip = problem != null ? problem.message() : Objects.toString(path, row.label());
    panel.setToolTipText(Widgets.plain(tip));
    Widgets.named(
        panel,
        (row.label() + " " + (problem == null ? words : problem.message())).strip()
            + (lit ? ", referenced" : ""));
  }
}
