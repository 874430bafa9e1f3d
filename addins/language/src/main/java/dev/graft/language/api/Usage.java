package dev.graft.language.api;

import dev.graft.core.api.Location;
import java.util.Comparator;

/**
 * A mention of a symbol.
 *
 * @param length of the name, in characters
 * @param line the text of the whole line
 * @param container the declaration that it stands in, such as {@code Shop.total}; may be empty
 */
public record Usage(Location location, int length, String line, String container, Role role) {
  /** By file, line and column. */
  public static final Comparator<Usage> BY_PLACE =
      Comparator.comparing(
          Usage::location,
          Comparator.comparing(Location::file)
              .thenComparingInt(Location::line)
              .thenComparingInt(Location::column));

  /** What the mention does. */
  public enum Role {
    DECLARATION,
    READ,
    WRITE,
    IMPORT,
    DOCUMENTATION
  }
}
