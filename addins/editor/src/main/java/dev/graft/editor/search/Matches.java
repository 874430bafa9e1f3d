package dev.graft.editor.search;

/** Ranges of one text, in order and without overlap. */
final class Matches {
  static final Matches NONE = new Matches(new int[0], false);

  private final int[] bounds;
  private final boolean more;

  Matches(int[] bounds, boolean more) {
    this.bounds = bounds;
    this.more = more;
  }

  int count() {
    return bounds.length / 2;
  }

  /** Whether the search stopped at its limit, with matches left. */
  boolean hasMore() {
    return more;
  }

  int start(int index) {
    return bounds[2 * index];
  }

  int end(int index) {
    return bounds[2 * index + 1];
  }

  /** The first match that starts at or after an offset; {@link #count} when there is none. */
  int firstFrom(int offset) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The match with exactly this range, or -1. */
  int indexOf(int start, int end) {
    int index = firstFrom(start);
    return index < count() && start(index) == start && end(index) == end ? index : -1;
  }
}
