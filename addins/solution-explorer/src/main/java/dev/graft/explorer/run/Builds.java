package dev.graft.explorer.run;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the open solution as a task, and shows the report in Output and Problems. */
final class Builds implements AutoCloseable {
  /** A build that succeeded, with the main classes of the targets that were asked for. */
  record Built(Solution solution, List<MainClass> mains) {}

  /** How a build ended, and what to go on with if it succeeded. */
  record Made<T>(Report report, T product) {}

  private record Result(Optional<Solution> solution, Report report, Runnable then) {}

  private static final String NAME = "Build";

  private final OpenSolution open;
  private final Solutions solutions;
  private final Builder builder;
  private final Launcher launcher;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Output output;
  private final Problems problems;
  private final Notifications notifications;
  private final AddinTree tree;
  private final Trust trust;
  private final Subscription following;
  private volatile Tasks.@Nullable Task task;
  private int generation;

  Builds(
      OpenSolution open,
      OpenFolder folder,
      Solutions solutions,
      Builder builder,
      Launcher launcher,
      Workbench workbench,
      Tasks tasks,
      Output output,
      Problems problems,
      Notifications notifications,
      AddinTree tree,
      Trust trust) {
    this.tree = tree;
    this.trust = trust;
    this.open = open;
    this.solutions = solutions;
    this.builder = builder;
    this.launcher = launcher;
    this.workbench = workbench;
    this.tasks = tasks;
    this.output = output;
    this.problems = problems;
    this.notifications = notifications;
    following = folder.onChange(this::forget);
  }

  void build(Function<Solution, List<Target>> targets, boolean force) {
    start("Building", true, compiling(targets, force), built -> {});
  }

  /** Builds without taking the Output pad unless it fails, and goes on if it succeeds. */
  void buildThen(Function<Solution, List<Target>> targets, Consumer<Built> then) {
    runThen("Building", compiling(targets, false), then);
  }

  /** The same for other work that builds, such as deploying. */
  <T> void runThen(String title, BiFunction<Solution, Progress, Made<T>> job, Consumer<T> then) {
    start(title, false, job, then);
  }

  private BiFunction<Solution, Progress, Made<Built>> compiling(
      Function<Solution, List<Target>> select, boolean force) {
    return (solution, progress) -> {
      List<Target> targets = select.apply(solution);
      Report report =
          force
              ? builder.rebuild(solution, targets, progress)
              : builder.build(solution, targets, progress);
      return new Made<>(report, new Built(solution, launcher.mainClasses(solution, targets)));
    };
  }

  void cancel() {
    Tasks.Task running = task;
    if (running != null) {
      running.cancel();
    }
  }

  @Override
  public void close() {
    following.close();
    cancel();
    problems.set(NAME, List.of());
  }

  private void forget() {
    generation++;
    cancel();
    problems.set(NAME, List.of());
    workbench.setState("building", false);
  }

  private <T> void start(
      String title, boolean show, BiFunction<Solution, Progress, Made<T>> job, Consumer<T> then) {
    Optional<Path> folder = open.folder();
    if (folder.isEmpty() || !workbench.saveAll()) {
      return;
    }
    // A build that is under way has not seen what was just saved.
    cancel();
    int mine = ++generation;
    Output.Channel channel = output.channel(NAME);
    channel.clear();
    channel.print(title + "…\n", Output.Style.MUTED);
    if (show) {
      channel.show();
    }
    workbench.setState("building", true);
    Runnable failed = trust.attempt(folder.get(), () -> start(title, show, job, then));
    Tasks.Task started =
        tasks.run(
            title,
            progress -> work(folder.get(), job, then, progress),
            result -> {
              if (mine == generation) {
                workbench.setState("building", false);
                present(result, channel);
                if (result.report().outcome() == Report.Outcome.FAILED) {
                  failed.run();
                }
              }
            });
    task = started;
    started.whenEnded(
        () -> {
          if (mine == generation) {
            workbench.setState("building", false);
          }
        });
  }

  private <T> Result work(
      Path folder,
      BiFunction<Solution, Progress, Made<T>> job,
      Consumer<T> then,
      Progress progress) {
    try {
      // Loaded again, because a POM may have been saved a moment ago.
      Solution solution =
          solutions
              .load(folder, progress)
              .orElseThrow(
                  () ->
                      new DiagnosticException(
                          Location.of(folder), "this folder is not a solution"));
      Made<T> made = job.apply(solution, progress);
      return new Result(Optional.of(solution), made.report(), () -> then.accept(made.product()));
    } catch (DiagnosticException e) {
      return ended(Report.Outcome.FAILED, List.of(e.diagnostic()));
    } catch (CancellationException e) {
      return ended(Report.Outcome.CANCELLED, List.of());
    }
  }

  private static Result ended(Report.Outcome outcome, List<Diagnostic> diagnostics) {
    return new Result(
        Optional.empty(),
        new Report(NAME, outcome, "", Duration.ZERO, diagnostics, List.of()),
        () -> {});
  }

  private void present(Result result, Output.Channel channel) {
    Report report = result.report();
    channel.clear();
    channel.print(report);
    notifications.status(report.summary());
    if (report.outcome() == Report.Outcome.CANCELLED) {
      return;
    }
    Optional<Solution> solution = result.solution();
    if (!solution.equals(open.solution()) && open.status() != OpenSolution.Status.LOADING) {
      open.load(false);
    }
    // The solution's own problems are listed already.
    List<Diagnostic> found = new ArrayList<>(report.allDiagnostics());
    found.removeAll(solution.map(Solution::allProblems).orElse(List.of()));
    problems.set(NAME, found);
    if (report.outcome() == Report.Outcome.DONE) {
      result.then().run();
      solution.ifPresent(this::runAfterBuild);
    } else {
      channel.show();
    }
  }

  private void runAfterBuild(Solution solution) {
    for (Codon codon : tree.codons("/Graft/SolutionExplorer/AfterBuild")) {
      codon.call(
          () -> {
            if (codon.availability(workbench.context()) == Codon.Availability.AVAILABLE
                && Files.exists(solution.folder().resolve(codon.attribute("file").orElse("")))) {
              codon.create(Runnable.class, workbench.context()).run();
            }
            return null;
          });
    }
  }
}
