package dev.graft.workbench.output;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.util.EventThread;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The problems of all sources, and the one that was visited last. */
final class ProblemList implements Problems {
  private final Map<String, List<Diagnostic>> sources = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();
  private volatile List<Diagnostic> all = List.of();
  private @Nullable Diagnostic visited;
  private int visitedAt;

  @Override
  public void set(String source, List<Diagnostic> diagnostics) {
    synchronized (this) {
      sources.put(source, List.copyOf(diagnostics));
      all =
          sources.values().stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparing(Diagnostic::severity))
              .toList();
    }
    EventThread.later(listeners::fire);
  }

  @Override
  public synchronized List<Diagnostic> of(String source) {
    return sources.getOrDefault(source, List.of());
  }

  @Override
  public List<Diagnostic> all() {
    return all;
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  /**
   * The command that opens the next problem with a place, or with {@code data-back} the previous.
   */
  record Step(Codon codon, ProblemList problems, Workbench workbench, Notifications notifications)
      implements Runnable {
    @Override
    public void run() {
      problems
          .step(codon.flag("data-back"))
          .ifPresentOrElse(
              problem -> {
                workbench.open(Objects.requireNonNull(problem.location()));
                notifications.status(firstLine(problem));
              },
              () -> notifications.status("There are no problems to go to"));
    }
  }

  /** Goes on from the one visited last. If that has been mended, the next has taken its place. */
  Optional<Diagnostic> step(boolean back) {
    List<Diagnostic> placed = all.stream().filter(ProblemList::canOpen).distinct().toList();
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    int still = visited == null ? -1 : placed.indexOf(visited);
    int from = still < 0 ? Math.min(visitedAt, placed.size()) : still;
    visitedAt = Math.floorMod(back ? from - 1 : still < 0 ? from : from + 1, placed.size());
    visited = placed.get(visitedAt);
    return Optional.of(visited);
  }

  static boolean canOpen(Diagnostic problem) {
    return problem.location() != null && Files.isRegularFile(problem.location().file());
  }

  static String firstLine(Diagnostic problem) {
    return problem.message().lines().findFirst().orElse("");
  }
}
