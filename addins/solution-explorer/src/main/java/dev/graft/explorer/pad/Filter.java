package dev.graft.explorer.pad;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** One search of the tree: the rows whose labels hold a text, with the rows above them. */
final class Filter {
  private static final int MAX_MATCHES = 300;
  private static final int MAX_VISITED = 200_000;

  private final Contents contents;
  private final String text;
  private final Set<String> expanded;
  private final BooleanSupplier outdated;
  private final Map<String, List<Row>> children = new HashMap<>();
  private List<Row> first = List.of();
  private int matches;
  private int visited;

  Filter(Contents contents, String text, Set<String> expanded, BooleanSupplier outdated) {
    this.contents = contents;
    this.text = text.toLowerCase(Locale.ROOT);
    this.expanded = expanded;
    this.outdated = outdated;
  }

  /** Its trail leads to the first match. */
  Snapshot take() {
    Row root = contents.root();
    List<Row> rows = new ArrayList<>(search(new ArrayList<>(List.of(root))));
    if (isFull() || rows.isEmpty()) {
      rows.add(FileRows.note(isFull() ? "There may be more" : "Nothing matches"));
    }
    children.put(root.key(), rows);
    return new Snapshot(root, children, first);
  }

  private boolean isFull() {
    return matches >= MAX_MATCHES || visited >= MAX_VISITED;
  }

  private List<Row> search(List<Row> trail) {
    List<Row> kept = new ArrayList<>();
    for (Row row : contents.children(trail.get(trail.size() - 1))) {
      if (isFull() || outdated.getAsBoolean()) {
        break;
      }
      visited++;
      trail.add(row);
      boolean match = row.label().toLowerCase(Locale.ROOT).contains(text);
      if (match && matches++ == 0) {
        first = List.copyOf(trail);
      }
      // A link may lead back up.
      List<Row> below =
          row.kind().expands() && (row.path() == null || !Files.isSymbolicLink(row.path()))
              ? search(trail)
              : List.of();
      trail.remove(trail.size() - 1);
      if (!below.isEmpty()) {
        children.put(row.key(), below);
      } else if (match && row.kind().expands() && expanded.contains(row.key())) {
        Snapshot.expand(contents, row, expanded, children);
      }
      if (match || !below.isEmpty()) {
        kept.add(row);
      }
    }
    return kept;
  }
}
