package dev.graft.debuggerui;

import dev.graft.core.api.Codon;
import dev.graft.debugger.api.Session;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.debuggerui.session.Starter;
import dev.graft.explorer.api.Runs;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.RunMode;
import dev.graft.workbench.api.Editor;
import java.nio.file.Path;
import java.util.Optional;

/** The ways to start debugging a solution's program. */
record StartCommand(
    Codon codon,
    Runs runs,
    Starter starter,
    Sessions sessions,
    Optional<Editor> editor,
    Optional<Deployment> deployment,
    Optional<Path> selected)
    implements Runnable {
  @Override
  public void run() {
    RunMode mode = starter.restartable();
    switch (codon.required("data-action")) {
      case "go" ->
          sessions
              .current()
              .ifPresentOrElse(
                  debuggee -> {
                    if (debuggee.isStopped()) {
                      debuggee.order(Session::resume);
                    }
                  },
                  () -> runs.runLast(mode));
      case "deployment" -> runs.chooseDeployment(mode);
      case "main" -> runs.chooseMainClass(mode);
      case "file" -> editor.ifPresent(active -> runs.runFile(active.file(), mode));
      case "selected" ->
          selected
              .filter(file -> file.toString().endsWith(".java"))
              .ifPresentOrElse(
                  file -> runs.runFile(file, mode),
                  () -> deployment.ifPresent(chosen -> runs.runDeployment(chosen.name(), mode)));
      default -> runs.runLast(mode);
    }
  }
}
