package dev.graft.workbench.output;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.GridBagLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;

/** The Problems pad. Enter or a double click opens a problem's place. */
final class ProblemsPad implements Part {
  private final JList<Diagnostic> list;
  private final JScrollPane scroller;
  private final Subscription subscription;

  ProblemsPad(Problems problems, Workbench workbench, Icons icons, Menus menus) {
    list = Widgets.list("Problem list", problem -> row(problem, icons));
    JLabel empty = Widgets.muted("No problems.");
    list.setLayout(new GridBagLayout());
    list.add(empty);
    list.setSelectionMode(ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
    Widgets.onOpen(
        list,
        () ->
            Optional.ofNullable(list.getSelectedValue())
                .filter(ProblemList::canOpen)
                .map(Diagnostic::location)
                .ifPresent(workbench::open));
    menus.attachContextMenu(list, "/Graft/Workbench/ProblemsMenu");
    scroller = Widgets.scrolling(list);
    Runnable update =
        () -> {
          List<Diagnostic> all = problems.all();
          Diagnostic selected = list.getSelectedValue();
          int row =
              selected != null && all.contains(selected)
                  ? all.indexOf(selected)
                  : list.getSelectedIndex();
          list.setListData(all.toArray(new Diagnostic[0]));
          list.setSelectedIndex(Math.max(0, Math.min(row, all.size() - 1)));
          empty.setVisible(all.isEmpty());
        };
    subscription = problems.onChange(update);
    update.run();
  }

  private static Widgets.Row row(Diagnostic problem, Icons icons) {
    Location place = problem.location();
    String rest =
        problem.message().lines().skip(1).map(String::strip).collect(Collectors.joining("   "));
    return new Widgets.Row(
        icons.named(problem.severity().label()),
        ProblemList.firstLine(problem),
        rest,
        place == null
            ? ""
            : place.file().getFileName() + (place.line() > 0 ? ":" + place.line() : ""));
  }

  @Override
  public JComponent component() {
    return scroller;
  }

  @Override
  public JComponent focusTarget() {
    return list;
  }

  @Override
  public void dispose() {
    subscription.close();
  }
}
