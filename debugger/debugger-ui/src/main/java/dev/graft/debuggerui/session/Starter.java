package dev.graft.debuggerui.session;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Severity;
import dev.graft.debugger.api.Debugger;
import dev.graft.debugger.api.Session;
import dev.graft.explorer.api.Runs;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Begins sessions: for programs that others start, and for those that run already. */
public record Starter(
    Debugger debugger, Sessions sessions, Runs runs, Tasks tasks, Notifications notifications) {
  /** For the Run menu's programs, which can be started again. */
  public RunMode restartable() {
    return new Mode(this, new Launching("Output", Optional.of(() -> runs.runLast(restartable()))));
  }

  public void attach(String name, Supplier<Session> connection) {
    connect(name, connection, Optional.empty(), new Launching("Evaluate", Optional.empty()));
  }

  private void connect(
      String name, Supplier<Session> connection, Optional<Process> process, Launching how) {
    tasks.<Runnable>run(
        "Connecting to " + name,
        progress -> {
          try {
            Session session = connection.get();
            return () -> sessions.begin(name, session, process, how);
          } catch (DiagnosticException e) {
            return () ->
                notifications.show(
                    Severity.ERROR,
                    name + " cannot be debugged",
                    Sessions.sentence(e.diagnostic().message()));
          }
        },
        Runnable::run);
  }

  /** Starts a process under the debugger. */
  static class Mode implements RunMode {
    private final Starter starter;
    private final Launching how;
    private final Map<Process, CompletableFuture<Session>> started = new ConcurrentHashMap<>();

    Mode(Starter starter, Launching how) {
      this.starter = starter;
      this.how = how;
    }

    @Override
    public Process start(Solution solution, String name, ProcessBuilder command)
        throws IOException {
      Debugger.Launch launch = starter.debugger.launch(Optional.of(solution), command);
      CompletableFuture<Session> session = new CompletableFuture<>();
      started.put(launch.process(), session);
      starter.connect(
          name,
          () -> {
            session.complete(launch.connect());
            return session.join();
          },
          Optional.of(launch.process()),
          how);
      return launch.process();
    }

    @Override
    public void stopping(Process process) {
      Optional.ofNullable(started.remove(process))
          .map(session -> session.getNow(null))
          .ifPresent(Session::windDown);
    }
  }
}
