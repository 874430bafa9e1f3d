package dev.graft.query.lang;

import dev.graft.core.api.Progress;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables of one run of a query, and the limits that end a runaway one. */
final class Run {
  static final int MAX_ITEMS = 1_000_000;
  static final int MAX_TEXT = 10_000;
  private static final long MAX_KEPT = 20_000_000;
  private static final int STEPS_PER_CHECK = 64;

  final Universe universe;
  final @Nullable Object[] slots;
  private final Node whole;
  private final Progress progress;
  private final Duration limit;
  private final long start = System.nanoTime();
  private int steps;
  private long kept;

  Run(Universe universe, int slots, Node whole, Progress progress, Duration limit) {
    this.universe = universe;
    this.slots = new Object[slots];
    this.whole = whole;
    this.progress = progress;
    this.limit = limit;
  }

  /** Called for each item of every loop. */
  void step() {
    if (++steps % STEPS_PER_CHECK == 0) {
      check();
    }
  }

  /** Called before a single step that may take long. */
  void check() {
    progress.checkCancelled();
    if (System.nanoTime() - start > limit.toNanos()) {
      throw new QueryException(
          whole,
          "the query was stopped after "
              + limit.toSeconds()
              + " s; filter with 'where' before each further 'from', or follow a member such as 'callers' in its place");
    }
  }

  void add(List<@Nullable Object> items, @Nullable Object item) {
    if (items.size() == MAX_ITEMS) {
      throw tooMuch("more than 1,000,000 rows or items");
    }
    items.add(item);
  }

  /** Counts the lists and texts in a row that is held on to. */
  void keep(@Nullable Object[] row) {
    for (Object value : row) {
      kept += value instanceof List<?> list ? list.size() + 1 : 1;
    }
    checkKept();
  }

  /** For rows that an inner query has let go again. */
  long kept() {
    return kept;
  }

  void release(long before) {
    kept = before;
  }

  /** Counts a text that the query has made. */
  String text(String made) {
    if (made.length() > MAX_TEXT) {
      throw tooMuch("a text of more than 10,000 characters");
    }
    kept += made.length() / 8;
    checkKept();
    return made;
  }

  private void checkKept() {
    if (kept > MAX_KEPT) {
      throw tooMuch("more than 20,000,000 values");
    }
  }

  private QueryException tooMuch(String what) {
    return new QueryException(
        whole, "the query was stopped, as it makes " + what + "; narrow it with 'where' or 'take'");
  }
}
