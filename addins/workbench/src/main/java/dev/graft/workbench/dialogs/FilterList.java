package dev.graft.workbench.dialogs;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A field above a list. The keyboard stays in the field, and the arrows move in the list. */
public final class FilterList {
  private static final int WIDTH = 620;
  private static final int MIN_ROWS = 4;
  private static final int MAX_ROWS = 13;

  private final JTextField field = new JTextField();
  private final JList<Candidate> list = Widgets.list("Results", candidate -> candidate.row().get());
  private final JLabel nothing = Widgets.muted("");
  private final JPanel panel = new JPanel(new BorderLayout(0, UIScale.scale(8)));
  private final Function<String, List<Candidate>> search;

  public FilterList(String name, String hint, Function<String, List<Candidate>> search) {
    this.search = search;
    Widgets.named(field, name).putClientProperty("JTextField.placeholderText", hint);
    Widgets.onText(field, this::update);
    Map.of("UP", -1, "DOWN", 1, "PAGE_UP", -10, "PAGE_DOWN", 10)
        .forEach(
            (key, rows) -> Widgets.onKey(field, key, () -> select(list.getSelectedIndex() + rows)));
    list.setFocusable(false);
    list.setLayout(new GridBagLayout());
    list.add(nothing);
    panel.setOpaque(false);
    panel.add(field, BorderLayout.NORTH);
    panel.add(Widgets.scrolling(list));
    update();
    list.setVisibleRowCount(Math.max(MIN_ROWS, Math.min(list.getModel().getSize(), MAX_ROWS)));
    panel.setPreferredSize(new Dimension(UIScale.scale(WIDTH), panel.getPreferredSize().height));
  }

  public JComponent component() {
    return panel;
  }

  public JTextField field() {
    return field;
  }

  public Optional<Candidate> selected() {
    return Optional.ofNullable(list.getSelectedValue());
  }

  /** Calls {@code action} on Enter, and on a click in a row. */
  public void onChosen(Runnable action) {
    field.addActionListener(event -> action.run());
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            int row = list.getSelectedIndex();
            if (row >= 0 && list.getCellBounds(row, row).contains(event.getPoint())) {
              action.run();
            }
          }
        });
  }

  public void update() {
    List<Candidate> found = search.apply(field.getText());
    list.setListData(found.toArray(new Candidate[0]));
    nothing.setText(
        field.getText().isEmpty() ? "There is nothing to choose from" : "Nothing matches");
    nothing.setVisible(found.isEmpty());
    select(0);
  }

  private void select(int row) {
    int within = Math.max(0, Math.min(row, list.getModel().getSize() - 1));
    list.setSelectedIndex(within);
    list.ensureIndexIsVisible(within);
  }
}
