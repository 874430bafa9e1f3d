package dev.graft.debuggerui.session;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/** Builds what was saved, and hands it to the programs under the debugger. */
public final class HotSwaps {
  private static final String TITLE = "Hot swap";

  private final Sessions sessions;
  private final Marks marks;
  private final OpenFolder folder;
  private final Solutions solutions;
  private final Builder builder;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Notifications notifications;
  private final Problems problems;
  private final Set<Path> saved = new HashSet<>();
  private boolean everything;
  private boolean busy;

  HotSwaps(
      Sessions sessions,
      Marks marks,
      OpenFolder folder,
      Solutions solutions,
      Builder builder,
      Workbench workbench,
      Tasks tasks,
      Notifications notifications,
      Problems problems) {
    this.sessions = sessions;
    this.marks = marks;
    this.folder = folder;
    this.solutions = solutions;
    this.builder = builder;
    this.workbench = workbench;
    this.tasks = tasks;
    this.notifications = notifications;
    this.problems = problems;
  }

  public void saved(Path file) {
    saved.add(file);
    // Later, so that Save All makes one build.
    SwingUtilities.invokeLater(this::build);
  }

  public void swapAll() {
    if (workbench.saveAll()) {
      everything = true;
      build();
    }
  }

  private void build() {
    Optional<Path> home = folder.path();
    if (busy || home.isEmpty() || (saved.isEmpty() && !everything)) {
      return;
    }
    List<Path> files = List.copyOf(saved);
    boolean all = everything;
    saved.clear();
    everything = false;
    busy = true;
    tasks
        .run(
            TITLE,
            progress ->
                solutions
                    .load(home.get(), progress)
                    .map(
                        solution ->
                            Map.entry(
                                solution,
                                builder.build(solution, targets(solution, files, all), progress))),
            result -> result.ifPresent(made -> built(made.getKey(), made.getValue())))
        .whenEnded(
            () -> {
              busy = false;
              build();
            });
  }

  /** Those of the files, and with {@code all} every one that has been built before. */
  private List<Target> targets(Solution solution, List<Path> files, boolean all) {
    return solution.targets().stream()
        .filter(
            target ->
                (all && Files.isDirectory(builder.output(solution, target)))
                    || files.stream().anyMatch(file -> solution.targetsOf(file).contains(target)))
        .toList();
  }

  private void built(Solution solution, Report report) {
    if (report.outcome() != Report.Outcome.CANCELLED) {
      // The solution's own problems are listed already.
      List<Diagnostic> found = new ArrayList<>(report.allDiagnostics());
      found.removeAll(solution.allProblems());
      problems.set("Build", found);
    }
    if (report.outcome() == Report.Outcome.DONE) {
      sessions
          .all()
          .forEach(debuggee -> debuggee.order(Session::hotSwap, swap -> swapped(debuggee, swap)));
    } else {
      notifications.status("Nothing was swapped, since the build has not succeeded");
    }
  }

  private void swapped(Debuggee debuggee, Session.Swap swap) {
    String classes =
        swap.classes().stream()
            .limit(3)
            .map(name -> name.substring(name.lastIndexOf('.') + 1))
            .collect(Collectors.joining(", ", "", swap.classes().size() > 3 ? " and more" : ""));
    if (!swap.refusal().isEmpty()) {
      notifications.show(
          Severity.WARNING,
          debuggee.name() + " still runs the old code",
          "The JVM has refused " + classes + ": " + swap.refusal() + ".",
          debuggee.how.restart().stream()
              .map(again -> new Notifications.Choice("Restart", again))
              .toArray(Notifications.Choice[]::new));
      return;
    }
    marks.replant();
    notifications.status(
        swap.classes().isEmpty() ? "No class that is loaded has changed" : "Swapped " + classes);
    debuggee
        .lastStop()
        .ifPresent(
            stop ->
                debuggee.order(
                    session -> topFrame(session, stop).filter(frame -> frame.place().outdated()),
                    old ->
                        old.ifPresent(
                            frame ->
                                notifications.show(
                                    Severity.INFO,
                                    "Swapped " + classes,
                                    "The call that is under way still runs the old code.",
                                    new Notifications.Choice(
                                        "Restart the Call",
                                        () ->
                                            debuggee.order(
                                                session -> {
                                                  frame.drop();
                                                  session.step(stop.thread(), Session.Step.INTO);
                                                }))))));
  }

  private static Optional<Frame> topFrame(Session session, Session.Stop stop) {
    return session.frames(stop.thread(), 0, 1).stream().findFirst();
  }
}
