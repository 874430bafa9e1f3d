package dev.graft.debuggerui;

import dev.graft.core.api.Codon;
import dev.graft.debugger.api.Variable;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.debuggerui.pads.VariablesPad;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Widgets;
import java.util.Optional;

/** What is done with the selected value or watch. */
record ValueCommand(
    Codon codon,
    Sessions sessions,
    Marks marks,
    Dialogs dialogs,
    Optional<Variable> variable,
    Optional<VariablesPad.Watch> watch)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.required("data-action")) {
      case "set" -> variable.ifPresent(this::set);
      case "copy" ->
          variable.ifPresent(
              chosen ->
                  sessions
                      .current()
                      .ifPresent(
                          debuggee ->
                              debuggee.ask(
                                  session -> chosen.describe(),
                                  Widgets::copy,
                                  fault -> Widgets.copy(chosen.text()))));
      case "edit" ->
          watch.ifPresent(
              old ->
                  ask("Edit Watch", old.expression())
                      .ifPresent(text -> marks.replaceWatch(old.expression(), text)));
      default -> watch.ifPresent(old -> marks.replaceWatch(old.expression(), ""));
    }
  }

  private void set(Variable chosen) {
    ask("Set " + chosen.name(), chosen.hasChildren() ? "" : chosen.text())
        .ifPresent(
            expression ->
                sessions
                    .current()
                    .ifPresent(debuggee -> debuggee.change(session -> chosen.set(expression))));
  }

  private Optional<String> ask(String title, String initial) {
    return dialogs.prompt(
        title,
        "Java expression",
        initial,
        text -> text.isBlank() ? Optional.of("Give an expression.") : Optional.empty());
  }
}
