package dev.graft.queryui;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.CodeBases;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.solution.api.BuildListener;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import java.awt.EventQueue;
import java.awt.event.HierarchyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * The service that holds the open solution's code base. It reads it when something shows it, and
 * again after each build. For the event thread.
 */
public final class OpenCode implements AutoCloseable {
  private static final String PROBLEMS = "Rules";
  private static final int MAX_PROBLEMS = 2000;

  /** The code base, or else why there is none. */
  private record Reading(@Nullable CodeBase code, @Nullable Verdict verdict, String failure) {}

  private final CurrentSolution current;
  private final CodeBases bases;
  private final Builder builder;
  private final Tasks tasks;
  private final Problems problems;
  private final Settings settings;
  private final Listeners listeners = new Listeners();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final List<BooleanSupplier> views = new ArrayList<>();
  private final Set<Thread> readers = ConcurrentHashMap.newKeySet();
  private Reading reading = new Reading(null, null, "");
  private Tasks.@Nullable Task task;
  private Optional<Path> folder;
  private int generation;
  private boolean stale = true;
  private boolean built;
  private boolean buildFailed;
  private boolean checking;

  OpenCode(
      CurrentSolution current,
      CodeBases bases,
      Builder builder,
      Tasks tasks,
      Problems problems,
      Settings settings,
      Trust trust) {
    this.current = current;
    this.bases = bases;
    this.builder = builder;
    this.tasks = tasks;
    this.problems = problems;
    this.settings = settings;
    folder = current.solution().map(Solution::folder);
    subscriptions.add(current.onChange(this::followSolution));
    // What waited for its annotation processors can now be built.
    subscriptions.add(trust.onChange(() -> EventQueue.invokeLater(this::refresh)));
    subscriptions.add(
        builder.listen(
            new BuildListener() {
              @Override
              public void afterBuild(Solution solution, Report report) {
                if (!readers.contains(Thread.currentThread())
                    && report.outcome() != Report.Outcome.CANCELLED) {
                  EventQueue.invokeLater(() -> followBuild(solution, report));
                }
              }
            }));
  }

  private void followBuild(Solution solution, Report report) {
    if (folder.equals(Optional.of(solution.folder()))) {
      buildFailed = report.outcome() == Report.Outcome.FAILED;
      invalidate();
    }
  }

  private void followSolution() {
    Optional<Path> now = current.solution().map(Solution::folder);
    if (!now.equals(folder)) {
      checking &= folder.isEmpty();
      folder = now;
      built = false;
      buildFailed = false;
      publish(new Reading(null, null, ""));
      invalidate();
    }
  }

  /**
   * Keeps the code base fresh while {@code view} shows and {@code needs} it. The listener hears of
   * that and of each change.
   */
  public Subscription watch(JComponent view, BooleanSupplier needs, Runnable listener) {
    BooleanSupplier wants = () -> view.isShowing() && needs.getAsBoolean();
    views.add(wants);
    view.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && view.isShowing()) {
            readIfWanted();
            listener.run();
          }
        });
    Subscription listening = listeners.add(listener);
    return () -> {
      views.remove(wants);
      listening.close();
    };
  }

  public Optional<CodeBase> code() {
    return Optional.ofNullable(reading.code());
  }

  Optional<Verdict> verdict() {
    return Optional.ofNullable(reading.verdict());
  }

  boolean isChecking() {
    return checking;
  }

  boolean isReading() {
    return task != null;
  }

  /** Why there is no code base. */
  public String absence() {
    if (folder.isEmpty()) {
      return "Open a solution to analyze its code.";
    }
    return task != null
        ? "Reading the code…"
        : reading.failure().isEmpty()
            ? "The code has not been read. Choose Analyze › Read the Code Again."
            : buildFailed ? "The last build failed. " + reading.failure() : reading.failure();
  }

  /** Advice to choose from the Analyze menu, which holds only while a solution is open. */
  String advice(String text) {
    return folder.isEmpty() ? absence() : text;
  }

  /** What any result must be read with; empty if all is well. */
  public String caveat() {
    List<Diagnostic> gaps = code().map(CodeBase::gaps).orElse(List.of());
    if (!gaps.isEmpty()) {
      return "Incomplete: "
          + gaps.get(0).message()
          + (gaps.size() > 1 ? " (Problems lists " + (gaps.size() - 1) + " more)." : ".");
    }
    return buildFailed && code().isPresent()
        ? "The last build failed, so this shows the one before."
        : "";
  }

  /** From now on, each reading is followed by the rules; or no longer. */
  void setChecking(boolean on) {
    if (on && !checking) {
      checking = true;
      invalidate();
    } else if (!on) {
      checking = false;
      publish(new Reading(reading.code(), null, reading.failure()));
    }
  }

  /** Builds, and reads all again. */
  void refresh() {
    built = false;
    invalidate();
  }

  /** Reads all again, at once if anything needs it. */
  void invalidate() {
    stale = true;
    stop();
    readIfWanted();
    listeners.fire();
  }

  Optional<Path> baseline() {
    return folder.flatMap(path -> settings.get(baselineKey(path))).map(Path::of);
  }

  void setBaseline(Path solution, @Nullable Path baseline) {
    settings.put(baselineKey(solution), baseline == null ? null : baseline.toString());
    invalidate();
  }

  private static String baselineKey(Path solution) {
    return "query.baseline." + Directories.keyOf(solution);
  }

  void accept(List<Violation> violations) {
    code()
        .ifPresent(
            code ->
                tasks.run(
                    "Accepting violations",
                    progress -> {
                      code.accept(violations);
                      return violations;
                    },
                    done -> invalidate()));
  }

  void readIfWanted() {
    Solution solution = current.solution().orElse(null);
    if (!stale
        || solution == null
        || !(checking || views.stream().anyMatch(BooleanSupplier::getAsBoolean))) {
      return;
    }
    stale = false;
    int mine = ++generation;
    boolean build = !built;
    boolean check = checking;
    Path baseline = baseline().orElse(null);
    task =
        tasks.run(
            check ? "Checking rules" : "Reading the code",
            progress -> {
              try {
                if (build) {
                  buildFirst(solution, mine, progress);
                }
                return Optional.of(read(solution, baseline, check, progress));
              } catch (CancellationException e) {
                // Mostly a newer reading has taken over, which is no news for the status bar.
                return Optional.<Reading>empty();
              }
            },
            found -> {
              if (mine == generation && found.isPresent()) {
                Reading result = found.get();
                task = null;
                publish(checking ? result : new Reading(result.code(), null, result.failure()));
              }
            });
    task.whenEnded(
        () -> {
          if (mine == generation && task != null) {
            task = null;
            listeners.fire();
          }
        });
  }

  private void buildFirst(Solution solution, int mine, Progress progress) {
    boolean failed = build(solution, progress).outcome() == Report.Outcome.FAILED;
    progress.checkCancelled();
    EventQueue.invokeLater(
        () -> {
          built |= mine == generation;
          buildFailed = mine == generation ? failed : buildFailed;
        });
  }

  private Report build(Solution solution, Progress progress) {
    readers.add(Thread.currentThread());
    try {
      return builder.build(solution, solution.targets(), progress);
    } finally {
      readers.remove(Thread.currentThread());
    }
  }

  private Reading read(
      Solution solution, @Nullable Path baseline, boolean check, Progress progress) {
    try {
      CodeBase code = bases.read(solution, baseline, progress);
      return new Reading(code, check ? code.check(progress) : null, "");
    } catch (DiagnosticException e) {
      Location place = e.diagnostic().location();
      return new Reading(
          null,
          null,
          (place == null ? "" : place.file().getFileName() + ": ") + e.diagnostic().message());
    }
  }

  private void publish(Reading result) {
    reading = result;
    Verdict verdict = result.verdict();
    List<Diagnostic> found =
        new ArrayList<>(
            verdict != null ? verdict.problems() : code().map(CodeBase::gaps).orElse(List.of()));
    if (checking && !result.failure().isEmpty()) {
      found.add(Diagnostic.error(null, "The rules were not checked: " + result.failure()));
    }
    List<Violation> open = verdict == null ? List.of() : verdict.open();
    open.stream()
        .sorted(Comparator.comparing(each -> !each.rule().critical()))
        .limit(MAX_PROBLEMS)
        .forEach(each -> found.add(each.diagnostic()));
    if (open.size() > MAX_PROBLEMS) {
      found.add(
          Diagnostic.warning(
              null, "The Rules pad lists " + (open.size() - MAX_PROBLEMS) + " more violations"));
    }
    problems.set(PROBLEMS, found);
    listeners.fire();
  }

  private void stop() {
    generation++;
    if (task != null) {
      task.cancel();
      task = null;
    }
  }

  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
    stop();
    problems.set(PROBLEMS, List.of());
  }

  /** Runs after each build of a solution that has a rules file. */
  record CheckAfterBuild(OpenCode open) implements Runnable {
    @Override
    public void run() {
      open.setChecking(true);
    }
  }
}
