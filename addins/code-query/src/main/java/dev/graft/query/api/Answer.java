package dev.graft.query.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of a query. A single value is one row with one column.
 *
 * @param rows each cell is an {@link Element}, a {@code Long}, a {@code Double}, a {@code Boolean},
 *     a {@code String} or a list of those; or null, for what is not known
 * @param warns whether its {@code warnif} holds
 */
public record Answer(
    List<String> columns, List<List<@Nullable Object>> rows, boolean scalar, boolean warns) {
  private static final int LISTED = 12;

  /** A cell as people read it. A long list is cut short. */
  public static String text(@Nullable Object cell) {
    if (cell instanceof List<?> list) {
      boolean cycle =
          list.size() > 2
              && list.get(0) instanceof Element start
              && start.equals(list.get(list.size() - 1));
      String shown =
          list.stream()
              .limit(LISTED)
              .map(Answer::text)
              .collect(Collectors.joining(cycle ? " -> " : ", "));
      return list.size() > LISTED ? shown + " and " + (list.size() - LISTED) + " more" : shown;
    }
    if (cell instanceof Double number) {
      return BigDecimal.valueOf(number).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
    return cell instanceof Element element ? element.label() : Objects.toString(cell, "");
  }
}
