package dev.graft.solution.build;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.BuildListener;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/** Runs one build at a time: the steps before, the targets, and the steps after. */
final class SolutionBuilder implements Builder {
  private static final long POLL_NANOS = 50_000_000;

  private final Directories directories;
  private final Solutions solutions;
  private final Jdks jdks;
  private final Trust trust;
  private final BuildSteps codons;
  private final List<BuildListener> listeners = new CopyOnWriteArrayList<>();

  // A file lock belongs to the whole process, so threads need a lock of their own.
  private final ReentrantLock turn = new ReentrantLock();

  SolutionBuilder(
      Directories directories, Solutions solutions, Jdks jdks, Trust trust, AddinTree tree) {
    this.directories = directories;
    this.solutions = solutions;
    this.jdks = jdks;
    this.trust = trust;
    codons = new BuildSteps(tree);
  }

  @Override
  public Report build(Solution solution, List<Target> targets, Progress progress) {
    return new Run(solution, targets, false, progress).build();
  }

  @Override
  public Report rebuild(Solution solution, List<Target> targets, Progress progress) {
    return new Run(solution, targets, true, progress).build();
  }

  @Override
  public Report generate(Solution solution, Progress progress) {
    String title = "Generate the sources of " + solution.name();
    Run run = new Run(solution, solution.targets(), false, progress);
    return codons.at("generate", solution, solution.targets()).isEmpty()
        ? new Report(title, Report.Outcome.DONE, "", Duration.ZERO, List.of(), List.of())
        : run.report(title, () -> run.prepare("generate", solution.targets()));
  }

  @Override
  public Path output(Solution solution, Target target) {
    return new Layout(directories, solution).classes(target);
  }

  @Override
  public Path generatedSources(Solution solution, Target target) {
    return new Layout(directories, solution).generatedSources(target);
  }

  @Override
  public List<Path> classpath(Solution solution, Target target) {
    return new Layout(directories, solution).path(target, solution.sourceSet(target).compilePath());
  }

  @Override
  public Subscription listen(BuildListener listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private void tell(Consumer<BuildListener> event) {
    // Listeners reports one that throws, and goes on with the rest.
    Listeners calls = new Listeners();
    listeners.forEach(listener -> calls.add(() -> event.accept(listener)));
    calls.fire();
  }

  private interface Work {
    void run() throws IOException;
  }

  /** One call of the service. */
  private final class Run {
    private final List<Target> targets;
    private final boolean force;
    private final Progress progress;
    private final Layout layout;
    private final List<Diagnostic> problems = new ArrayList<>();
    private final List<Report> steps = new ArrayList<>();
    private Solution solution;

    Run(Solution solution, List<Target> targets, boolean force, Progress progress) {
      this.solution = solution;
      this.targets = targets;
      this.force = force;
      this.progress = progress;
      layout = new Layout(directories, solution);
    }

    Report build() {
      tell(listener -> listener.beforeBuild(solution, targets));
      Report report = report((force ? "Rebuild " : "Build ") + solution.name(), this::work);
      tell(listener -> listener.afterBuild(solution, report));
      return report;
    }

    Report report(String title, Work work) {
      long start = System.nanoTime();
      boolean cancelled = false;
      try {
        takeTurn(work);
      } catch (CancellationException e) {
        cancelled = true;
      } catch (DiagnosticException e) {
        problems.add(e.diagnostic());
      } catch (IOException e) {
        problems.add(
            DiagnosticException.of(layout.lock(), "write the build's output", e).diagnostic());
      }
      problems.addAll(0, solution.problems());
      Report.Outcome outcome = hasFailed() ? Report.Outcome.FAILED : Report.Outcome.DONE;
      return new Report(
          title,
          cancelled ? Report.Outcome.CANCELLED : outcome,
          counts(),
          Build.since(start),
          problems.stream().distinct().toList(),
          steps);
    }

    private void takeTurn(Work work) throws IOException {
      while (!turn.tryLock()) {
        pause();
      }
      try {
        Files.createDirectories(layout.lock().getParent());
        try (FileChannel lock =
            FileChannel.open(layout.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          while (lock.tryLock() == null) {
            pause();
          }
          work.run();
        }
      } finally {
        turn.unlock();
      }
    }

    // Polling, because a thread that waits for a file lock cannot see Cancel.
    private void pause() {
      progress.update("Waiting for another build", -1);
      progress.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }

    void prepare(String when, List<Target> all) {
      if (!hasFailed() && steps.addAll(codons.run(when, solution, all, progress)) && !hasFailed()) {
        solution = solutions.load(solution.folder(), progress).orElse(solution);
      }
    }

    private void work() throws IOException {
      Jdk jdk = jdks.of(solution.folder());
      BuildPlan plan = new BuildPlan(solution, targets);
      prepare("generate", plan.order());
      prepare("before", plan.order());
      if (hasFailed()) {
        return;
      }
      if (!steps.isEmpty()) {
        plan = new BuildPlan(solution, targets);
      }
      problems.addAll(plan.cycles());
      try (Session session = new Session(solution, layout, jdk, trust, progress)) {
        Build build =
            new Build(
                session,
                plan,
                force,
                (target, report) ->
                    tell(listener -> listener.afterTarget(solution, target, report)));
        try {
          build.run();
        } finally {
          steps.addAll(build.steps());
        }
      }
      if (!hasFailed()) {
        steps.addAll(codons.run("after", solution, plan.order(), progress));
      }
    }

    private boolean hasFailed() {
      return problems.stream().anyMatch(Build::isError)
          || steps.stream().anyMatch(step -> step.outcome() == Report.Outcome.FAILED)
          || steps.stream()
              .flatMap(step -> step.allDiagnostics().stream())
              .anyMatch(Build::isError);
    }

    private String counts() {
      Set<Diagnostic> all = new HashSet<>(problems);
      steps.forEach(step -> all.addAll(step.allDiagnostics()));
      List<String> counts = new ArrayList<>();
      for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
        long number = all.stream().filter(problem -> problem.severity() == severity).count();
        if (number > 0) {
          counts.add(Build.count(number, severity.label()));
        }
      }
      return String.join(", ", counts);
    }
  }
}
