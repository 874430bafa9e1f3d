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

/** The problems of all sources, and the one that was visited last. */
final class ProblemList implements Problems {
  private final Map<String, List<Diagnostic>> sources = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();
  private volatile List<Diagnostic> all = List.of();
  private volatile int visited = -1;

  @Override
  public void set(String source, List<Diagnostic> diagnostics) {
    synchronized (this) {
      sources.put(source, List.copyOf(diagnostics));
      all =
          sources.values().stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparing(Diagnostic::severity))
              .toList();
      visited = -1;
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
      List<Diagnostic> placed = problems.all.stream().filter(ProblemList::canOpen).toList();
      if (placed.isEmpty()) {
        notifications.status("There are no problems to go to");
        return;
      }
      int from = problems.visited;
      int next =
          Math.floorMod(codon.flag("data-back") ? Math.max(from, 0) - 1 : from + 1, placed.size());
      problems.visited = next;
      workbench.open(Objects.requireNonNull(placed.get(next).location()));
      notifications.status(firstLine(placed.get(next)));
    }
  }

  static boolean canOpen(Diagnostic problem) {
    return problem.location() != null && Files.isRegularFile(problem.location().file());
  }

  static String firstLine(Diagnostic problem) {
    return problem.message().lines().findFirst().orElse("");
  }
}
