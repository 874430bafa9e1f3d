package dev.graft.queryui;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.awt.FontMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;

/** An answer as a table that sorts, and whose rows open the source. */
final class AnswerTable {
  private static final int MEASURED_ROWS = 200;
  private static final int MAX_WIDTH = 620;

  private final Icons icons;
  private final JTable table =
      new JTable() {
        private static final long serialVersionUID = 1;

        @Override
        public boolean getScrollableTracksViewportHeight() {
          return getPreferredSize().height < getParent().getHeight();
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
          return getPreferredSize().width < getParent().getWidth();
        }

        @Override
        public void doLayout() {
          // Columns keep their widths, rather than being spread over a wide pad.
        }
      };

  AnswerTable(Icons icons, Consumer<Element> opener) {
    this.icons = icons;
    Widgets.named(table, "Query results");
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setDefaultRenderer(Object.class, new Cells());
    table.setDefaultEditor(Object.class, null);
    table.getTableHeader().setReorderingAllowed(false);
    Widgets.onOpen(table, () -> selected().ifPresent(opener));
  }

  JTable component() {
    return table;
  }

  /** The element in the selected cell, or else the row's first. */
  private Optional<Element> selected() {
    int row = table.getSelectedRow();
    return row < 0
        ? Optional.empty()
        : IntStream.concat(
                IntStream.of(Math.max(0, table.getSelectedColumn())),
                IntStream.range(0, table.getColumnCount()))
            .mapToObj(column -> ((Cell) table.getValueAt(row, column)).value())
            .map(value -> value instanceof List<?> list && !list.isEmpty() ? list.get(0) : value)
            .filter(Element.class::isInstance)
            .map(Element.class::cast)
            .findFirst();
  }

  void show(Answer answer) {
    table.setRowSorter(null);
    Rows model = new Rows(answer);
    table.setModel(model);
    table.setEnabled(true);
    TableRowSorter<Rows> sorter = new TableRowSorter<>(model);
    // Long names must not push the numbers beside them out of sight.
    int room = table.getParent().getWidth();
    int widest =
        answer.columns().size() > 1 && room > 0 ? Math.min(MAX_WIDTH, room / 2) : MAX_WIDTH;
    FontMetrics metrics = table.getFontMetrics(table.getFont());
    for (int column = 0; column < answer.columns().size(); column++) {
      sorter.setComparator(
          column, Comparator.comparingDouble(Cell::number).thenComparing(Cell::toString));
      int width = metrics.stringWidth(answer.columns().get(column));
      for (int row = 0; row < Math.min(MEASURED_ROWS, answer.rows().size()); row++) {
        width = Math.max(width, metrics.stringWidth(model.getValueAt(row, column).toString()));
      }
      TableColumn shown = table.getColumnModel().getColumn(column);
      shown.setPreferredWidth(Math.min(widest, width) + 44);
      shown.setWidth(shown.getPreferredWidth());
    }
    table.setRowSorter(sorter);
  }

  /** A value, with the text that is shown and copied. */
  private record Cell(@Nullable Object value) {
    double number() {
      return value instanceof Number number ? number.doubleValue() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public String toString() {
      return Answer.text(value);
    }
  }

  private static final class Rows extends AbstractTableModel {
    private static final long serialVersionUID = 1;
    private final transient Answer answer;

    Rows(Answer answer) {
      this.answer = answer;
    }

    @Override
    public int getRowCount() {
      return answer.rows().size();
    }

    @Override
    public int getColumnCount() {
      return answer.columns().size();
    }

    @Override
    public String getColumnName(int column) {
      return answer.columns().get(column);
    }

    @Override
    public Cell getValueAt(int row, int column) {
      return new Cell(answer.rows().get(row).get(column));
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;

    @Override
    public Component getTableCellRendererComponent(
        JTable owner,
        @Nullable Object cell,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      Object value = cell instanceof Cell known ? known.value() : null;
      super.getTableCellRendererComponent(
          owner, Widgets.plain(Answer.text(value)), selected, false, row, column);
      setEnabled(owner.isEnabled());
      setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
      setHorizontalAlignment(value instanceof Number ? RIGHT : LEFT);
      setIcon(
          value instanceof Element element
              ? icons.named("code-" + element.kind().name().toLowerCase(Locale.ROOT))
              : null);
      setToolTipText(value instanceof Element element ? Widgets.plain(element.fullName()) : null);
      return this;
    }
  }
}
