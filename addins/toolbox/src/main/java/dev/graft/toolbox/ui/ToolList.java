package dev.graft.toolbox.ui;

import dev.graft.toolbox.api.Tool;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Draws the rows of the pad, and the line where a dragged one would go. */
@SuppressWarnings("serial")
final class ToolList extends JList<Row> {
  private final Icons icons;
  private final Map<String, Icon> images = new HashMap<>();
  private int gap = -1;

  ToolList(Icons icons) {
    this.icons = icons;
    Widgets.named(this, "Tools");
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setFixedCellWidth(1);
    setCellRenderer((list, row, index, selected, focused) -> render(row, selected));
  }

  Icon iconOf(Tool tool) {
    return !tool.icon().startsWith("data:")
        ? icons.named(tool.icon())
        : images.computeIfAbsent(
            tool.icon(),
            data -> {
              try {
                Image image =
                    ImageIO.read(
                        new ByteArrayInputStream(
                            Base64.getDecoder().decode(data.substring("data:".length()))));
                int size = icons.named("tool-component").getIconWidth();
                return image == null
                    ? icons.named("tool-component")
                    : new ImageIcon(image.getScaledInstance(size, size, Image.SCALE_SMOOTH));
              } catch (IOException | IllegalArgumentException e) {
                return icons.named("tool-component");
              }
            });
  }

  private Component render(Row row, boolean selected) {
    Tool tool = row.tool();
    JLabel label =
        new JLabel(
            Widgets.plain(row.label())
                + (row.hidden() ? " (hidden)" : row.problem().isEmpty() ? "" : " (jar missing)"));
    int unit = getFontMetrics(getFont()).getHeight() / 4;
    label.setIcon(
        tool != null
            ? iconOf(tool)
            : UIManager.getIcon(row.collapsed() ? "Tree.collapsedIcon" : "Tree.expandedIcon"));
    label.setIconTextGap(2 * unit);
    label.setBorder(
        BorderFactory.createEmptyBorder(unit, (tool == null ? 2 : 6) * unit, unit, unit));
    label.setOpaque(true);
    label.setBackground(
        selected
            ? getSelectionBackground()
            : tool == null ? UIManager.getColor("Panel.background") : getBackground());
    label.setForeground(selected ? getSelectionForeground() : getForeground());
    label.setEnabled(!row.hidden() && row.problem().isEmpty());
    if (tool == null) {
      label.setFont(getFont().deriveFont(Font.BOLD, getFont().getSize2D() - 1));
    }
    return label;
  }

  Optional<Row> rowAt(Point point) {
    int index = locationToIndex(point);
    return index >= 0 && getCellBounds(index, index).contains(point)
        ? Optional.of(getModel().getElementAt(index))
        : Optional.empty();
  }

  /** The index of the row that would follow something dropped at a point. */
  int gapAt(Point point) {
    int index = locationToIndex(point);
    return index < 0 ? 0 : point.y > getCellBounds(index, index).getCenterY() ? index + 1 : index;
  }

  /** Draws a line above a row; -1 for none. */
  void showGap(int index) {
    gap = index;
    repaint();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return rowAt(event.getPoint())
        .map(
            row ->
                row.problem().isEmpty() && row.tool() != null ? row.tool().value() : row.problem())
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                Widgets.plain(
                    Snippets.withoutMarks(text)
                        .replace("\t", "    ")
                        .lines()
                        .limit(12)
                        .collect(Collectors.joining("\n"))))
        .orElse(null);
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (gap >= 0) {
      Rectangle above = gap == 0 ? null : getCellBounds(gap - 1, gap - 1);
      graphics.setColor(UIManager.getColor("Component.accentColor"));
      graphics.fillRect(0, above == null ? 0 : above.y + above.height - 1, getWidth(), 2);
    }
  }
}
