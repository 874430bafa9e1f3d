package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** Builds the targets of a plan, side by side wherever their references allow it. */
final class Build {
  /** Each compiler holds all of its target in memory. */
  private static final int MAX_THREADS = 8;

  private final Session session;
  private final BuildPlan plan;
  private final boolean force;
  private final BiConsumer<Target, Report> ended;
  private final List<Target> order;
  private final Map<Target, Report> reports = new ConcurrentHashMap<>();

  Build(Session session, BuildPlan plan, boolean force, BiConsumer<Target, Report> ended) {
    this.session = session;
    this.plan = plan;
    this.force = force;
    this.ended = ended;
    order = plan.order();
  }

  /** Returns when no compiler runs any more, also after Cancel. */
  void run() {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(MAX_THREADS, Math.max(2, Runtime.getRuntime().availableProcessors())),
            work -> {
              Thread thread = new Thread(work, "Build " + session.solution.name());
              thread.setDaemon(true);
              return thread;
            });
    try {
      Map<Target, CompletableFuture<?>> started = new HashMap<>();
      for (Target target : order) {
        // The target that closes a cycle is not there yet, and is found lacking.
        CompletableFuture<?>[] needed =
            plan.needs(target).stream()
                .map(started::get)
                .filter(Objects::nonNull)
                .toArray(CompletableFuture<?>[]::new);
        started.put(
            target, CompletableFuture.allOf(needed).thenRunAsync(() -> build(target), threads));
      }
      CompletableFuture.allOf(started.values().toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      session.progress.checkCancelled();
      throw e;
    } finally {
      threads.shutdown();
    }
  }

  /** In the plan's order. A broken parent or a missing library spoils many, and is told once. */
  List<Report> steps() {
    Set<Diagnostic> told = new HashSet<>(session.solution.problems());
    List<Report> steps = new ArrayList<>();
    for (Target target : order) {
      Report step = reports.get(target);
      if (step != null) {
        List<Diagnostic> news = step.diagnostics().stream().filter(told::add).toList();
        if (step.outcome() != Report.Outcome.DONE || !step.detail().isEmpty() || !news.isEmpty()) {
          steps.add(
              new Report(
                  step.title(), step.outcome(), step.detail(), step.elapsed(), news, List.of()));
        }
      }
    }
    return steps;
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Severity.ERROR;
  }

  static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }

  private void build(Target target) {
    session.progress.checkCancelled();
    long started = System.nanoTime();
    Assembly assembly = session.solution.assembly(target.assembly());
    List<Diagnostic> found = new ArrayList<>(assembly.problems());
    found.addAll(session.solution.sourceSet(target).missing());
    Optional<Target> lacking =
        plan.needs(target).stream().filter(needed -> !session.isBuilt(needed)).findFirst();
    Report.Outcome outcome = Report.Outcome.FAILED;
    String detail = "";
    if (lacking.isPresent()) {
      outcome = Report.Outcome.SKIPPED;
      detail = "needs " + lacking.get();
    } else if (found.stream().noneMatch(Build::isError)) {
      try {
        TargetBuild.Result result =
            new TargetBuild(session, target, () -> announce(target)).run(force);
        found.addAll(result.diagnostics());
        detail = result.detail();
        if (result.state() != null) {
          session.finished(target, result.state());
          outcome = Report.Outcome.DONE;
        }
      } catch (IOException e) {
        Path file =
            e instanceof FileSystemException failure && failure.getFile() != null
                ? Path.of(failure.getFile())
                : assembly.definition();
        found.add(DiagnosticException.of(file, "build " + target, e).diagnostic());
      } catch (DiagnosticException e) {
        found.add(e.diagnostic());
      }
    }
    Report report =
        new Report(target.toString(), outcome, detail, since(started), found, List.of());
    reports.put(target, report);
    ended.accept(target, report);
  }

  private void announce(Target target) {
    session.progress.update("Compiling " + target, (double) reports.size() / order.size());
  }
}
