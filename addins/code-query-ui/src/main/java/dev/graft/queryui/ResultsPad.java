package dev.graft.queryui;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.query.api.Answer;
import dev.graft.query.api.CodeBase;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The answer to the query at the caret, or to a click in a picture. */
final class ResultsPad implements Part {
  /** An answer, or what is wrong with the question. */
  private record Outcome(Optional<Answer> answer, String problem, long millis) {}

  private final OpenCode open;
  private final Results results;
  private final Lane lane;
  private final Banner banner;
  private final AnswerTable table;
  private final JButton stop;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final List<Subscription> subscriptions;
  private List<Object> asked = List.of();

  ResultsPad(OpenCode open, Results results, Icons icons, Menus menus, Faults faults) {
    this.open = open;
    this.results = results;
    lane = new Lane(faults::report).onFailure(() -> end("error", "The query has failed."));
    banner = new Banner(icons, "Query status");
    table = new AnswerTable(icons, results::open);
    stop =
        Widgets.iconButton(
            icons.named("stop"),
            "Stop the Query",
            () -> {
              lane.cancel();
              end("info", "The query was stopped.");
            });
    stop.setEnabled(false);
    JPanel tools = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
    tools.add(stop);
    tools.add(menus.toolbar("/Graft/Query/ResultsToolbar"));
    JPanel top = new JPanel(new BorderLayout());
    top.add(banner.component());
    top.add(tools, BorderLayout.EAST);
    panel.add(top, BorderLayout.NORTH);
    panel.add(Widgets.scrolling(table.component()));
    subscriptions =
        List.of(
            open.watch(panel, () -> results.question().isPresent(), this::update),
            results.onChange(this::update));
  }

  private void update() {
    open.readIfWanted();
    CodeBase code = open.code().orElse(null);
    Results.Question question = results.question().orElse(null);
    if (code == null || question == null) {
      lane.cancel();
      asked = List.of();
      show(
          question != null
              ? open.absence()
              : open.advice(
                  "Choose Analyze › Query the Code, and the results appear here as you type."));
    } else if (panel.isShowing() && !asked.equals(List.of(code, question))) {
      asked = List.of(code, question);
      stop.setEnabled(true);
      banner.show("", "Running…");
      lane.ask(progress -> ask(code, question, progress), outcome -> present(question, outcome));
    }
  }

  private static Outcome ask(CodeBase code, Results.Question question, Progress progress) {
    long start = System.nanoTime();
    try {
      return new Outcome(
          question.ask().apply(code, progress), "", (System.nanoTime() - start) / 1_000_000);
    } catch (DiagnosticException e) {
      String message = e.diagnostic().message();
      return new Outcome(
          Optional.empty(), Character.toUpperCase(message.charAt(0)) + message.substring(1), 0);
    }
  }

  private void present(Results.Question question, Outcome outcome) {
    if (!outcome.problem().isEmpty()) {
      end("error", outcome.problem());
    } else if (outcome.answer().isEmpty()) {
      show("There is no query at the caret.");
    } else {
      Answer answer = outcome.answer().get();
      int rows = answer.rows().size();
      String caveat = open.caveat();
      String count =
          answer.scalar() ? "1 value" : rows == 1 ? "1 row" : String.format("%,d rows", rows);
      table.show(answer);
      stop.setEnabled(false);
      banner.show(
          answer.warns() || !caveat.isEmpty() ? "warning" : "",
          ((question.title().isEmpty()
                      ? count + " in " + outcome.millis() + " ms"
                      : question.title() + ": " + count)
                  + (answer.warns() ? ". The query warns" : "")
                  + ". "
                  + caveat)
              .strip());
    }
  }

  private void show(String message) {
    table.show(new Answer(List.of(), List.of(), false, false));
    end("", message);
  }

  /** The rows of the last good query stay, greyed, so that typing does not make them flicker. */
  private void end(String icon, String message) {
    stop.setEnabled(false);
    table.component().setEnabled(false);
    banner.show(icon, message);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return table.component();
  }

  @Override
  public void dispose() {
    lane.cancel();
    subscriptions.forEach(Subscription::close);
  }
}
