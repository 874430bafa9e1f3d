package dev.graft.workbench.api;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.api.Widgets.Row;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.MouseEvent;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Paints a row of a list: an icon, a text, quiet details, and a note at the far end. */
final class RowRenderer<T> implements ListCellRenderer<T> {

  private final Function<T, Row> describe;
  private final JPanel panel = new JPanel(new BorderLayout(UIScale.scale(10), 0));
  private final JLabel text = new JLabel();
  private final JLabel detail = new JLabel();
  private final JLabel note = new JLabel();

  private RowRenderer(Function<T, Row> describe) {
    this.describe = describe;
    JPanel start =
        new JPanel(new BorderLayout(UIScale.scale(10), 0)) {
          // The text may be cut short, but never pushes the note out of the row.
          @Override
          public void doLayout() {
            super.doLayout();
            text.setSize(Math.min(text.getWidth(), getWidth()), text.getHeight());
          }
        };
    start.setOpaque(false);
    start.add(text, BorderLayout.WEST);
    start.add(detail);
    panel.add(start);
    panel.add(note, BorderLayout.EAST);
    panel.setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(10), 0, UIScale.scale(10)));
    text.setIconTextGap(UIScale.scale(8));
  }

  /** A list of rows of one height, as wide as its viewport. */
  static <T> JList<T> list(String name, Function<T, Row> describe) {
    JList<T> list =
        new JList<>() {
          @Override
          public void updateUI() {
            super.updateUI();
            setFixedCellHeight(UIScale.scale(26));
            setCellRenderer(new RowRenderer<>(describe));
          }

          // A row may be cut short, so its tooltip has all of it.
          @Override
          public @Nullable String getToolTipText(MouseEvent event) {
            int index = locationToIndex(event.getPoint());
            if (index < 0 || !getCellBounds(index, index).contains(event.getPoint())) {
              return null;
            }
            Row row = describe.apply(getModel().getElementAt(index));
            return Widgets.plain((row.text() + "\n" + row.detail()).strip());
          }
        };
    list.setFixedCellWidth(1);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    return Widgets.named(list, name);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends T> list, T value, int index, boolean selected, boolean focused) {
    Row row = describe.apply(value);
    text.setIcon(row.icon());
    text.setText(Widgets.plain(row.text()));
    detail.setText(Widgets.plain(row.detail()));
    note.setText(Widgets.plain(row.note()));
    panel.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    text.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    detail.setForeground(UIManager.getColor("Label.disabledForeground"));
    note.setForeground(detail.getForeground());
    return Widgets.named(panel, String.join(" ", row.text(), row.detail(), row.note()).strip());
  }
}
