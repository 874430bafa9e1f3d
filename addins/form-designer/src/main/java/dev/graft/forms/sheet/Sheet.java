package dev.graft.forms.sheet;

import dev.graft.forms.design.Design;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.UIManager;

/** The property sheet of the selection, in sections that fold, with a filter. */
public final class Sheet {
  private static final List<String> SECTIONS =
      List.of(
          "Layout",
          PropertyEntries.MAIN,
          "Position",
          PropertyEntries.EVENTS,
          PropertyEntries.OTHER);

  private final Design design;
  private final Icons icons;
  private final Pickers pickers;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel rows = new JPanel(new GridLayout(0, 1));
  private final JTextField filter = Widgets.named(new JTextField(), "Filter properties");
  private final Set<String> folded =
      new HashSet<>(List.of(PropertyEntries.EVENTS, PropertyEntries.OTHER));
  private final Map<String, JButton> headings = new HashMap<>();
  private Map<String, Line> lines = new HashMap<>();
  private List<String> subject = List.of();

  public Sheet(Design design, Dialogs dialogs, Icons icons) {
    this.design = design;
    this.icons = icons;
    pickers = new Pickers(dialogs);
    filter.putClientProperty("JTextField.leadingIcon", icons.named("search"));
    filter.putClientProperty("JTextField.placeholderText", "Filter properties and events");
    filter.putClientProperty("JTextField.showClearButton", true);
    Widgets.onText(filter, this::refresh);
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(2, 8, 4, 8));
    top.add(filter);
    JPanel upper = new JPanel(new BorderLayout());
    upper.add(rows, BorderLayout.NORTH);
    JScrollPane scrolling = Widgets.scrolling(upper);
    scrolling.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scrolling.getVerticalScrollBar().setUnitIncrement(14);
    panel.add(top, BorderLayout.NORTH);
    panel.add(scrolling);
    design.onChange(this::refresh);
    design.beforeSelecting(this::commit);
  }

  public JComponent component() {
    return panel;
  }

  /** Stores what was typed and not yet entered. */
  public void commit() {
    List.copyOf(lines.values()).forEach(Line::commit);
  }

  /** Lets go of the entries, which hold on to the form's components. */
  public void clear() {
    lines = new HashMap<>();
    rows.removeAll();
  }

  private void refresh() {
    String wanted = filter.getText().replace(" ", "").toLowerCase(Locale.ROOT);
    List<Entry> entries = design.hasForm() ? new PropertyEntries(design, pickers).all() : List.of();
    if (!design.selection().equals(subject)) {
      subject = design.selection();
      lines.values().forEach(Line::abandon);
    }
    List<Component> shown = new ArrayList<>();
    Map<String, Line> kept = new HashMap<>();
    for (String section : SECTIONS) {
      List<Entry> matching =
          entries.stream()
              .filter(
                  entry ->
                      entry.section().equals(section)
                          && entry
                              .label()
                              .replace(" ", "")
                              .toLowerCase(Locale.ROOT)
                              .contains(wanted))
              .toList();
      boolean open = !wanted.isEmpty() || !folded.contains(section);
      if (!matching.isEmpty()) {
        shown.add(heading(section, open));
      }
      // A folded section still shows what was set in it.
      for (Entry entry : matching.stream().filter(each -> open || each.reset() != null).toList()) {
        Line line = kept.containsKey(entry.key()) ? null : lines.get(entry.key());
        if (line == null) {
          line = new Line(design, icons, entry);
        }
        line.show(entry);
        kept.put(entry.key(), line);
        shown.add(line.component());
      }
    }
    lines = kept;
    headings.values().retainAll(shown);
    // Only the difference, since removing the line that has the focus would lose that.
    Stream.of(rows.getComponents()).filter(row -> !shown.contains(row)).forEach(rows::remove);
    for (int i = 0; i < shown.size(); i++) {
      if (i >= rows.getComponentCount() || !rows.getComponent(i).equals(shown.get(i))) {
        rows.add(shown.get(i), i);
      }
    }
    rows.revalidate();
    rows.repaint();
  }

  private JButton heading(String section, boolean open) {
    JButton button =
        headings.computeIfAbsent(
            section,
            title -> {
              JButton made = Widgets.named(new JButton(title), title + " section");
              made.putClientProperty("JButton.buttonType", "toolBarButton");
              made.putClientProperty("FlatLaf.style", "font: bold -1");
              made.setHorizontalAlignment(SwingConstants.LEADING);
              made.addActionListener(
                  event -> {
                    if (!folded.remove(title)) {
                      folded.add(title);
                    }
                    refresh();
                  });
              return made;
            });
    button.setIcon(UIManager.getIcon(open ? "Tree.expandedIcon" : "Tree.collapsedIcon"));
    return button;
  }
}
