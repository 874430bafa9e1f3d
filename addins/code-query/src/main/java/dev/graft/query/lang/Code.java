package dev.graft.query.lang;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression: its sort, and how to compute it. Numbers are doubles, and null is unknown.
 */
record Code(Sort sort, Eval eval) {
  /** Computes a value. */
  interface Eval {
    @Nullable Object in(Run run);
  }

  @Nullable Object value(Run run) {
    return eval.in(run);
  }

  boolean holds(Run run) {
    return eval.in(run) instanceof Boolean value && value;
  }

  List<?> list(Run run) {
    return eval.in(run) instanceof List<?> items ? items : List.of();
  }

  static @Nullable Double number(double value) {
    // Adding zero turns -0.0 into 0.0, which equals it.
    return Double.isFinite(value) ? value + 0.0 : null;
  }

  /** Orders values of one sort. Null comes first. */
  static int compare(@Nullable Object one, @Nullable Object other) {
    if (one == null || other == null) {
      return Boolean.compare(one != null, other != null);
    } else if (one instanceof Double number) {
      return number.compareTo((Double) other);
    }
    return one.toString().compareTo(other.toString());
  }
}
