package dev.graft.queryui;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.ListSelectionModel;

/** Each rule with its reason and its violations, which can be accepted. */
final class RulesPad implements Part {
  private final OpenCode open;

  private final Icons icons;
  private final JLabel summary = Widgets.named(new JLabel(), "Rules status");
  private final Banner reason;
  private final JList<Verdict.Result> rules;
  private final JList<Violation> violations;
  private final JButton accept = new JButton("Accept");
  private final JButton acceptAll = new JButton("Accept All");
  private final JButton query;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Subscription watching;
  private Optional<Verdict> shown = Optional.empty();

  RulesPad(OpenCode open, Results results, Workbench workbench, Icons icons, Menus menus) {
    this.open = open;

    query = Widgets.iconButton(icons.named("query"), "Show as Table", () -> showTable(results));
    this.icons = icons;
    summary.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    reason = new Banner(icons, "Reason");
    rules = Widgets.list("Rules", result -> row(icons, result));
    violations = Widgets.list("Violations", violation -> row(icons, violation));
    violations.setSelectionMode(ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
    rules.addListSelectionListener(event -> showRule());
    violations.addListSelectionListener(event -> enableButtons());
    Widgets.onOpen(
        violations,
        () ->
            Optional.ofNullable(violations.getSelectedValue())
                .map(Violation::location)
                .filter(place -> place.file().isAbsolute())
                .ifPresent(workbench::open));
    accept.setToolTipText(
        "Records the selected violations in graft.accepted, so that they are not reported again");
    acceptAll.setToolTipText("Records all violations of this rule in graft.accepted");
    accept.addActionListener(event -> open.accept(violations.getSelectedValuesList()));
    acceptAll.addActionListener(event -> open.accept(rules.getSelectedValue().open()));

    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 3));
    Stream.of(accept, acceptAll, query).forEach(buttons::add);
    JPanel right = new JPanel(new BorderLayout());
    right.add(reason.component(), BorderLayout.NORTH);
    right.add(Widgets.scrolling(violations));
    right.setMinimumSize(new Dimension());
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, Widgets.scrolling(rules), right);
    // Only their proportion counts, so that a narrow pad keeps both lists.
    split.getLeftComponent().setPreferredSize(new Dimension(2, 1));
    right.setPreferredSize(new Dimension(3, 1));
    split.setResizeWeight(0.4);
    buttons.add(menus.toolbar("/Graft/Query/RulesToolbar"));
    JPanel top = new JPanel(new BorderLayout());
    top.add(summary);
    top.add(buttons, BorderLayout.EAST);
    panel.add(top, BorderLayout.NORTH);
    panel.add(split);
    watching = open.watch(panel, () -> false, this::update);
    showRule();
  }

  private static Widgets.Row row(Icons icons, Verdict.Result result) {
    String note =
        switch (result.state()) {
          case PASSED -> result.violations().isEmpty() ? "" : "accepted";
          case VIOLATED -> String.valueOf(result.open().size());
          case NEEDS_BASELINE -> "no baseline";
          case NEEDS_COVERAGE -> "no coverage";
          case BROKEN -> "wrong";
        };
    String icon =
        switch (result.state()) {
          case PASSED -> "success";
          case VIOLATED -> result.rule().critical() ? "error" : "warning";
          case BROKEN -> "error";
          default -> "info";
        };
    return new Widgets.Row(icons.named(icon), result.rule().title(), "", note);
  }

  private static Widgets.Row row(Icons icons, Violation violation) {
    Location place = violation.location();
    return new Widgets.Row(
        icons.named(
            violation.accepted() ? "success" : violation.rule().critical() ? "error" : "warning"),
        violation.text(),
        violation.accepted() ? "accepted" : "",
        place == null
            ? ""
            : place.file().getFileName() + (place.line() > 0 ? ":" + place.line() : ""));
  }

  private void update() {
    Optional<Verdict> verdict = open.verdict();
    if (open.isChecking() && open.isReading()) {
      summarize("", "Checking…");
    } else if (verdict.isEmpty()) {
      summarize(
          "", open.isChecking() ? open.absence() : open.advice("Choose Analyze › Check Rules."));
    } else {
      String caveat = open.caveat();
      summarize(
          verdict.get().failed()
              ? "error"
              : caveat.isEmpty() && verdict.get().open().isEmpty() ? "success" : "warning",
          (verdict.get().summary().replaceFirst("^incomplete", "Incomplete")
                  + ". "
                  + cause(verdict.get(), caveat))
              .strip());
    }
    if (!verdict.equals(shown)) {
      shown = verdict;
      String selected = rules.isSelectionEmpty() ? "" : rules.getSelectedValue().rule().id();
      List<Verdict.Result> sorted =
          verdict.map(Verdict::results).orElse(List.of()).stream()
              .sorted(Comparator.comparingInt(RulesPad::rank))
              .toList();
      rules.setListData(sorted.toArray(Verdict.Result[]::new));
      rules.setSelectedIndex(
          Math.max(
              0, sorted.stream().map(result -> result.rule().id()).toList().indexOf(selected)));
      rules.ensureIndexIsVisible(rules.getSelectedIndex());
    }
  }

  /** On one line, since the pad is low and the lists need its room. */
  private void summarize(String icon, String text) {
    summary.setIcon(icon.isEmpty() ? null : icons.named(icon));
    summary.setText(Widgets.plain(text));
    summary.setToolTipText(summary.getText());
  }

  private static String cause(Verdict verdict, String caveat) {
    return verdict.problems().isEmpty() ? caveat : "Problems says what is missing.";
  }

  private static int rank(Verdict.Result result) {
    return switch (result.state()) {
      case BROKEN -> 0;
      case VIOLATED -> result.rule().critical() ? 1 : 2;
      case PASSED -> result.violations().isEmpty() ? 4 : 3;
      default -> 5;
    };
  }

  private void showRule() {
    Verdict.Result result = rules.getSelectedValue();
    reason.component().setVisible(result != null);
    reason.show(
        "",
        result == null ? "" : (result.rule().reason() + " [" + result.rule().id() + "]").strip());
    violations.setListData(
        result == null
            ? new Violation[0]
            : result.violations().stream()
                .sorted(Comparator.comparing(Violation::accepted))
                .toArray(Violation[]::new));
    enableButtons();
  }

  private void showTable(Results results) {
    Verdict.Result result = rules.getSelectedValue();
    results.show(result.rule().title(), result.rule().query());
  }

  private void enableButtons() {
    Verdict.Result result = rules.getSelectedValue();
    accept.setEnabled(
        violations.getSelectedValuesList().stream().anyMatch(each -> !each.accepted()));
    acceptAll.setEnabled(result != null && !result.open().isEmpty());
    query.setEnabled(result != null);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return rules;
  }

  @Override
  public void dispose() {
    watching.close();
  }
}
