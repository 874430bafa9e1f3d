package dev.graft.query.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The cycles among elements of one kind, found in time linear in their dependencies. */
public final class Tangles {
  /** A node on the way of the search, which has its own stack since chains can be long. */
  private static final class Visit {
    final CodeElement node;
    final int index;
    final Iterator<? extends CodeElement> next;
    int low;

    Visit(CodeElement node, int index, Collection<? extends CodeElement> used) {
      this.node = node;
      this.index = index;
      low = index;
      next = used.iterator();
    }
  }

  private final Function<CodeElement, Collection<? extends CodeElement>> dependencies;
  private final Map<CodeElement, List<CodeElement>> groupOf = new HashMap<>();
  private final List<List<CodeElement>> groups = new ArrayList<>();

  /** Tarjan's algorithm. Dependencies on other elements than these are left out. */
  Tangles(
      List<CodeElement> nodes,
      Function<CodeElement, Collection<? extends CodeElement>> dependencies) {
    this.dependencies = dependencies;
    Set<CodeElement> among = new HashSet<>(nodes);
    Map<CodeElement, Visit> visits = new HashMap<>();
    Deque<Visit> way = new ArrayDeque<>();
    Deque<CodeElement> open = new ArrayDeque<>();
    Consumer<CodeElement> enter =
        node -> {
          way.push(new Visit(node, visits.size(), dependencies.apply(node)));
          visits.put(node, way.element());
          open.push(node);
        };
    for (CodeElement root : nodes) {
      if (!visits.containsKey(root)) {
        enter.accept(root);
      }
      while (!way.isEmpty()) {
        Visit visit = way.element();
        if (!visit.next.hasNext()) {
          leave(way, open);
          continue;
        }
        CodeElement other = visit.next.next();
        Visit seen = visits.get(other);
        if (seen == null && among.contains(other)) {
          enter.accept(other);
        } else if (seen != null && !groupOf.containsKey(other)) {
          visit.low = Math.min(visit.low, seen.index);
        }
      }
    }
    Collections.reverse(groups);
  }

  private void leave(Deque<Visit> way, Deque<CodeElement> open) {
    Visit visit = way.pop();
    if (visit.low < visit.index) {
      way.element().low = Math.min(way.element().low, visit.low);
      return;
    }
    List<CodeElement> group = new ArrayList<>(1);
    do {
      groupOf.put(open.element(), group);
      group.add(open.pop());
    } while (group.get(group.size() - 1) != visit.node);
    group.sort(Comparator.comparing(CodeElement::fullName));
    groups.add(group);
  }

  /** Every node, alone or in its tangle; users before what they use. */
  public List<List<CodeElement>> groups() {
    return groups;
  }

  /** By name; empty if it lies on no cycle. */
  public List<CodeElement> tangleOf(CodeElement node) {
    List<CodeElement> group = groupOf.getOrDefault(node, List.of());
    return group.size() > 1 ? group : List.of();
  }

  /** A shortest way from it back to itself, with both ends; empty if there is none. */
  public List<CodeElement> cycleThrough(CodeElement start) {
    Set<CodeElement> unseen = new HashSet<>(tangleOf(start));
    Map<CodeElement, CodeElement> cameFrom = new HashMap<>();
    Deque<CodeElement> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && unseen.contains(start)) {
      CodeElement node = queue.remove();
      for (CodeElement other : dependencies.apply(node)) {
        if (other != node && unseen.remove(other)) {
          cameFrom.put(other, node);
          queue.add(other);
        }
      }
    }
    List<CodeElement> cycle = new ArrayList<>();
    if (cameFrom.containsKey(start)) {
      cycle.add(start);
      do {
        cycle.add(Objects.requireNonNull(cameFrom.get(cycle.get(cycle.size() - 1))));
      } while (cycle.get(cycle.size() - 1) != start);
      Collections.reverse(cycle);
    }
    return cycle;
  }
}
