package dev.graft.assist.view;

import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreeModel;
import javax.swing.tree.TreeSelectionModel;

/** Makes lists and trees of {@link Row}s. They are painted, so no text is ever taken for HTML. */
public final class Rows {
  private Rows() {}

  /** A measure that grows with the user's font. */
  public static int scaled(int pixels) {
    return pixels * UIManager.getFont("Label.font").getSize() / 13;
  }

  public static <T> JList<T> list(String name, Function<T, Row> describe) {
    JList<T> list = Widgets.named(new JList<>(), name);
    Painter painter = new Painter();
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellHeight(scaled(22));
    list.setFixedCellWidth(1);
    list.setCellRenderer(
        (owner, item, index, selected, focused) ->
            painter.showing(describe.apply(item), selected, true));
    return list;
  }

  /** A tree of {@link DefaultMutableTreeNode}s, whose root is hidden. */
  public static JTree tree(String name, TreeModel model, Function<Object, Row> describe) {
    JTree tree = Widgets.named(new JTree(model), name);
    Painter painter = new Painter();
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setToggleClickCount(0);
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.setCellRenderer(
        (owner, node, selected, expanded, leaf, index, focused) -> {
          Object item = ((DefaultMutableTreeNode) node).getUserObject();
          return painter.showing(
              item == null ? new Row(null, "", "") : describe.apply(item), false, false);
        });
    return tree;
  }

  /** What the selected node holds, if it is of this type. */
  public static <T> Optional<T> selected(JTree tree, Class<T> type) {
    return Optional.ofNullable((DefaultMutableTreeNode) tree.getLastSelectedPathComponent())
        .map(DefaultMutableTreeNode::getUserObject)
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Expands rows from the top until the tree has about {@code limit} of them. */
  public static void expand(JTree tree, int limit) {
    for (int row = 0; row < tree.getRowCount() && tree.getRowCount() < limit; row++) {
      tree.expandRow(row);
    }
  }

  /** A pad's body: a strip above rows, on the rows' background. */
  public static JPanel pad(JComponent header, JComponent rows) {
    JPanel strip = new JPanel(new BorderLayout());
    strip.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    strip.add(header);
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(strip, BorderLayout.NORTH);
    panel.add(Widgets.scrolling(rows));
    return panel;
  }

  @SuppressWarnings("serial")
  private static final class Painter extends JPanel {
    private Row row = new Row(null, "", "");
    private boolean selected;
    private boolean wide;

    Painter showing(Row shown, boolean isSelected, boolean isWide) {
      row = shown;
      selected = isSelected;
      wide = isWide;
      setOpaque(false);
      setFont(UIManager.getFont("Label.font"));
      return Widgets.named(this, row.spoken());
    }

    @Override
    public Dimension getPreferredSize() {
      return new Dimension(
          getFontMetrics(getFont().deriveFont(Font.BOLD)).stringWidth(row.spoken()) + scaled(48),
          scaled(22));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      Color background = selected ? UIManager.getColor("List.selectionBackground") : row.tint();
      if (background != null) {
        g.setColor(background);
        g.fillRect(0, 0, getWidth(), getHeight());
      }
      Color quiet = UIManager.getColor("Label.disabledForeground");
      int x = wide ? scaled(6) : 0;
      Icon icon = row.icon();
      if (icon != null) {
        icon.paintIcon(this, g, x, (getHeight() - icon.getIconHeight()) / 2);
        x += icon.getIconWidth() + scaled(6);
      }
      if (!row.lead().isEmpty()) {
        x = Math.max(x + scaled(wide ? 58 : 38), draw(g, row.lead(), x, quiet, false) + scaled(8));
      }
      x = drawText(g, x);
      FontMetrics metrics = getFontMetrics(getFont());
      int end = getWidth() - scaled(6);
      String note =
          fit(row.note(), wide ? Math.min(end - x - scaled(12), getWidth() * 2 / 5) : end);
      int noteStart = end - metrics.stringWidth(note);
      x =
          draw(
              g,
              wide ? fit(row.spacedDetail(), noteStart - x - scaled(12)) : row.spacedDetail(),
              x,
              quiet,
              false);
      draw(g, note, wide ? noteStart : x + scaled(12), quiet, false);
      g.dispose();
    }

    private int drawText(Graphics2D g, int start) {
      int x = start;
      for (int from = 0; from < row.text().length(); ) {
        boolean strong = row.strong().get(from);
        int next = strong ? row.strong().nextClearBit(from) : row.strong().nextSetBit(from);
        int to = next < 0 ? row.text().length() : Math.min(next, row.text().length());
        x =
            draw(
                g,
                row.text().substring(from, to),
                x,
                UIManager.getColor(strong ? "Graft.link" : "Label.foreground"),
                strong);
        from = to;
      }
      if (row.struck()) {
        g.fillRect(start, getHeight() / 2 + 1, x - start, 1);
      }
      return x;
    }

    private String fit(String text, int width) {
      FontMetrics metrics = getFontMetrics(getFont());
      if (metrics.stringWidth(text) <= width) {
        return text;
      }
      int length = Math.min(text.length(), 200);
      while (length > 0 && metrics.stringWidth(text.substring(0, length) + "…") > width) {
        length--;
      }
      return length == 0 ? "" : text.substring(0, length) + "…";
    }

    private int draw(Graphics2D g, String text, int x, Color color, boolean bold) {
      g.setFont(bold ? getFont().deriveFont(Font.BOLD) : getFont());
      g.setColor(color);
      FontMetrics metrics = g.getFontMetrics();
      g.drawString(text, x, (getHeight() - metrics.getHeight()) / 2 + metrics.getAscent());
      return x + metrics.stringWidth(text);
    }
  }
}
