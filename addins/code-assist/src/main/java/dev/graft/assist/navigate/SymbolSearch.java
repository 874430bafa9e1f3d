package dev.graft.assist.navigate;

import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** Go to Type, and Go to Symbol. */
final class SymbolSearch implements Runnable {
  private static final int LIMIT = 100;
  private final Jumps jumps;
  private final Dialogs dialogs;
  private final boolean typesOnly;
  private final Lane lane;
  private final JTextField field = Widgets.named(new JTextField(), "Name");
  private final JList<Jumps.Found> list = Rows.list("Symbols", this::row);
  private final JLabel status = Widgets.muted(" ");

  SymbolSearch(Codon codon, Jumps jumps, Dialogs dialogs) {
    this.jumps = jumps;
    this.dialogs = dialogs;
    typesOnly = codon.flag("data-types");
    lane = jumps.questions().lane();
  }

  @Override
  public void run() {
    field.putClientProperty("JTextField.placeholderText", "A name, or its capitals, such as NPE");
    Widgets.onText(field, this::search);
    Widgets.onKey(field, "DOWN", () -> move(1));
    Widgets.onKey(field, "UP", () -> move(-1));
    Widgets.onOpen(list, () -> list.getRootPane().getDefaultButton().doClick());
    list.setFocusable(false);
    JScrollPane scroller = new JScrollPane(list);
    scroller.setPreferredSize(new Dimension(Rows.scaled(620), Rows.scaled(300)));
    JPanel panel = new JPanel(new BorderLayout(0, 8));
    panel.add(field, BorderLayout.NORTH);
    panel.add(scroller);
    panel.add(status, BorderLayout.SOUTH);
    boolean accepted =
        dialogs.form(
            typesOnly ? "Go to Type" : "Go to Symbol",
            "Open",
            panel,
            () ->
                lane.isBusy() || list.getSelectedValue() != null
                    ? Optional.empty()
                    : Optional.of("Nothing is selected."));
    boolean unanswered = lane.isBusy();
    lane.cancel();
    if (accepted && unanswered) { // a quick typist's Enter means the same as a slow one's
      jumps
          .questions()
          .run(
              "Searching",
              question(),
              found ->
                  found.stream()
                      .findFirst()
                      .ifPresentOrElse(
                          jumps::open,
                          () -> jumps.notifications().status("Nothing matches " + typed())));
    } else if (accepted) {
      jumps.open(list.getSelectedValue());
    }
  }

  private String typed() {
    return field.getText().strip();
  }

  private Function<Progress, List<Jumps.Found>> question() {
    String typed = typed();
    Workspace workspace = jumps.questions().workspace();
    return progress -> {
      List<Jumps.Found> found = new ArrayList<>();
      for (Languages.Provider<Navigator> navigator :
          jumps.questions().languages().all(Navigator.class)) {
        if (!typed.isEmpty()) {
          navigator
              .ask(it -> it.search(workspace, typed, typesOnly, LIMIT, progress))
              .forEach(symbol -> found.add(new Jumps.Found(navigator, symbol)));
        }
      }
      return found;
    };
  }

  private void search() {
    status.setText("Searching…");
    lane.ask(
        question(),
        found -> {
          list.setListData(found.toArray(new Jumps.Found[0]));
          list.setSelectedIndex(0);
          list.ensureIndexIsVisible(0);
          status.setText(
              found.size() >= LIMIT
                  ? "Only the best are listed."
                  : found.isEmpty() && !typed().isEmpty() ? "Nothing matches." : " ");
        });
  }

  private void move(int rows) {
    int size = list.getModel().getSize();
    if (size > 0) {
      list.setSelectedIndex(Math.floorMod(list.getSelectedIndex() + rows, size));
      list.ensureIndexIsVisible(list.getSelectedIndex());
    }
  }

  private Row row(Jumps.Found found) {
    return Row.of(jumps.icons(), found.symbol(), typed(), found.symbol().container());
  }
}
