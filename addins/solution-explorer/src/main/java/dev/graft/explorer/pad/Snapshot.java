package dev.graft.explorer.pad;

import dev.graft.solution.api.Address;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows that are on show at one moment.
 *
 * @param children of each expanded row, by its key
 * @param trail the rows down to the one that is to be selected; else empty
 */
record Snapshot(Row root, Map<String, List<Row>> children, List<Row> trail) {
  /** Lists the root, the expanded rows and those above {@code reveal}, and nothing else. */
  static Snapshot take(Contents contents, Set<String> expanded, @Nullable Address reveal) {
    Row root = contents.root();
    List<Row> trail = reveal == null ? List.of() : contents.trail(root, reveal);
    Set<String> open = new HashSet<>(expanded);
    trail.forEach(row -> open.add(row.key()));
    Map<String, List<Row>> children = new HashMap<>();
    expand(contents, root, open, children);
    return new Snapshot(root, children, trail);
  }

  static void expand(
      Contents contents, Row top, Set<String> open, Map<String, List<Row>> children) {
    Deque<Row> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty()) {
      Row row = waiting.remove();
      List<Row> rows = contents.children(row);
      children.put(row.key(), rows);
      rows.stream()
          .filter(child -> child.kind().expands() && open.contains(child.key()))
          .forEach(waiting::add);
    }
  }
}
