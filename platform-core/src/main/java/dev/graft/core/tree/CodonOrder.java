package dev.graft.core.tree;

import dev.graft.core.api.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Orders the codons of one path. Each comes after its predecessors: the codon written before it in
 * the same element, and those that insertbefore and insertafter name.
 */
final class CodonOrder {
  /** {@code first} is to come before {@code then}; {@code by} is the codon that says so. */
  private record Hint(int first, int then, int by) {}

  private final List<Entry> entries;
  private final Consumer<Diagnostic> problems;
  private final Map<String, List<Integer>> byId = new HashMap<>();
  private final List<Hint> written = new ArrayList<>();
  private final List<Hint> asked = new ArrayList<>();

  private CodonOrder(List<Entry> entries, Consumer<Diagnostic> problems) {
    this.entries = entries;
    this.problems = problems;
  }

  /** Sorts entries, which come in the order of their addins and then as written. */
  static List<Entry> sort(List<Entry> entries, Consumer<Diagnostic> problems) {
    boolean hinted = false;
    for (Entry entry : entries) {
      Map<String, String> attributes = entry.element().attributes();
      hinted |= attributes.containsKey("insertbefore") || attributes.containsKey("insertafter");
    }
    if (!hinted) {
      return entries;
    }
    CodonOrder order = new CodonOrder(entries, problems);
    order.collectHints();
    List<Hint> all = new ArrayList<>(order.written);
    all.addAll(order.asked);
    List<Entry> sorted = order.walk(order.graph(all));
    return sorted != null ? sorted : Objects.requireNonNull(order.walk(order.withoutCycles()));
  }

  private void collectHints() {
    for (int i = 0; i < entries.size(); i++) {
      byId.computeIfAbsent(entries.get(i).id(), id -> new ArrayList<>()).add(i);
    }
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).declaration().follows()) {
        written.add(new Hint(i - 1, i, i));
      }
      for (int target : targets(i, "insertbefore")) {
        asked.add(new Hint(i, target, i));
      }
      for (int target : targets(i, "insertafter")) {
        asked.add(new Hint(target, i, i));
      }
    }
  }

  private List<Integer> targets(int index, String attribute) {
    Entry entry = entries.get(index);
    if (!entry.element().attributes().containsKey(attribute)) {
      return List.of();
    }
    List<Integer> targets = new ArrayList<>();
    List<String> ids = entry.element().list(attribute);
    for (String id : ids) {
      targets.addAll(byId.getOrDefault(id, List.of()));
    }
    // A list may name codons of optional addins, so long as one of them is there.
    if (targets.isEmpty() && !ids.isEmpty()) {
      problems.accept(
          Diagnostic.warning(
              entry.element().location(),
              attribute
                  + " names '"
                  + String.join("', '", ids)
                  + "', but there is no such codon at "
                  + entry.declaration().path()));
    }
    targets.remove(Integer.valueOf(index));
    return targets;
  }

  private List<List<Integer>> graph(List<Hint> hints) {
    List<List<Integer>> predecessors = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      predecessors.add(new ArrayList<>(2));
    }
    for (Hint hint : hints) {
      predecessors.get(hint.then()).add(hint.first());
    }
    return predecessors;
  }

  /** What was asked for wins over the order of writing, which gives way in silence. */
  private List<List<Integer>> withoutCycles() {
    List<List<Integer>> predecessors = graph(List.of());
    for (Hint hint : asked) {
      if (closesCycle(predecessors, hint)) {
        Entry entry = entries.get(hint.by());
        problems.accept(
            Diagnostic.warning(
                entry.element().location(),
                "'"
                    + entries.get(hint.first()).id()
                    + "' cannot come before '"
                    + entries.get(hint.then()).id()
                    + "': the ordering hints form a cycle, so this one is ignored"));
      } else {
        predecessors.get(hint.then()).add(hint.first());
      }
    }
    for (Hint hint : written) {
      if (!closesCycle(predecessors, hint)) {
        predecessors.get(hint.then()).add(0, hint.first());
      }
    }
    return predecessors;
  }

  private static boolean closesCycle(List<List<Integer>> predecessors, Hint hint) {
    Set<Integer> seen = new HashSet<>(List.of(hint.first()));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(hint.then())) {
      predecessors.get(open.pop()).stream().filter(seen::add).forEach(open::push);
    }
    return seen.contains(hint.then());
  }

  /** Depth first, without recursion since chains can be long. Null when there is a cycle. */
  private @Nullable List<Entry> walk(List<List<Integer>> predecessors) {
    List<Entry> sorted = new ArrayList<>();
    int[] visitedPredecessors = new int[entries.size()];
    BitSet started = new BitSet();
    BitSet emitted = new BitSet();
    Deque<Integer> trail = new ArrayDeque<>();
    for (int start = 0; start < entries.size(); start = started.nextClearBit(start)) {
      started.set(start);
      trail.push(start);
      while (!trail.isEmpty()) {
        int current = trail.getFirst();
        if (visitedPredecessors[current] == predecessors.get(current).size()) {
          emitted.set(trail.pop());
          sorted.add(entries.get(current));
          continue;
        }
        int next = predecessors.get(current).get(visitedPredecessors[current]++);
        if (!started.get(next)) {
          started.set(next);
          trail.push(next);
        } else if (!emitted.get(next)) {
          return null;
        }
      }
    }
    return sorted;
  }
}
