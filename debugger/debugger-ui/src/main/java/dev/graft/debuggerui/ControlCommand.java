package dev.graft.debuggerui;

import dev.graft.core.api.Codon;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.ThreadState;
import dev.graft.debuggerui.session.Debuggee;
import dev.graft.debuggerui.session.HotSwaps;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Workbench;
import java.util.Optional;

/** What is done to the program that the user looks at. */
record ControlCommand(
    Codon codon,
    Sessions sessions,
    HotSwaps swaps,
    Workbench workbench,
    Optional<TextEditor> editor,
    Optional<ThreadState> thread)
    implements Runnable {
  @Override
  public void run() {
    sessions.current().ifPresent(this::run);
  }

  private void run(Debuggee debuggee) {
    String action = codon.required("data-action");
    switch (action) {
      case "resume" -> debuggee.order(Session::resume);
      case "resumeAll" -> debuggee.order(Session::resumeAll);
      case "pause" -> debuggee.order(Session::pause);
      case "over" -> debuggee.step(Session.Step.OVER);
      case "into" -> debuggee.step(Session.Step.INTO);
      case "out" -> debuggee.step(Session.Step.OUT);
      case "cursor" ->
          editor
              .map(TextEditor::position)
              .ifPresent(
                  caret -> debuggee.order(session -> session.runTo(caret.file(), caret.line())));
      case "drop" ->
          debuggee.view().ifPresent(view -> debuggee.order(session -> view.frame().drop()));
      case "suspendThread", "resumeThread" ->
          thread.ifPresent(
              chosen ->
                  debuggee.order(
                      session ->
                          session.setSuspended(chosen.id(), action.equals("suspendThread"))));
      case "evaluate" -> workbench.showPad("Evaluate", true);
      case "swap" -> swaps.swapAll();
      case "detach" -> debuggee.order(Session::detach);
      default -> debuggee.stop();
    }
  }
}
