package dev.graft.core.install;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.core.runtime.Platform;
import dev.graft.core.runtime.Unloaded;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** One change of the running addins, and the report of it. */
final class Transition {
  private final Platform platform;
  private final long begin = System.nanoTime();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Report> steps = new ArrayList<>();
  private final List<Unloaded> unloaded = new ArrayList<>();

  Transition(Platform platform) {
    this.platform = platform;
  }

  /**
   * Goes from one lineup to the next, and returns the errors that addins raised as they started.
   */
  List<Diagnostic> run(Lineup from, Lineup to) {
    List<Diagnostic> raised = new CopyOnWriteArrayList<>();
    Set<String> stayed = new HashSet<>();
    from.running().forEach(manifest -> stayed.add(manifest.id()));
    for (String id : to.plan().stopping()) {
      stayed.remove(id);
      step(id, "stopped" + to.whyNotRunning(id).map(why -> ": " + why).orElse(""));
    }
    Subscription listening = platform.faults().listen(raised::add);
    try {
      raised.clear();
      unloaded.addAll(platform.run(to.plan().resolution()));
    } finally {
      listening.close();
    }
    to.running().stream()
        .filter(manifest -> !stayed.contains(manifest.id()))
        .forEach(manifest -> step(manifest.id(), "started, version " + manifest.version()));
    return raised.stream().filter(problem -> problem.severity() == Severity.ERROR).toList();
  }

  private void step(String addin, String detail) {
    steps.add(new Report(addin, Report.Outcome.DONE, detail, Duration.ZERO, List.of(), List.of()));
  }

  void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  Report finish(String title, Report.Outcome outcome) {
    unloaded.forEach(loader -> loader.check().ifPresent(diagnostics::add));
    return new Report(
        title, outcome, "", Duration.ofNanos(System.nanoTime() - begin), diagnostics, steps);
  }
}
