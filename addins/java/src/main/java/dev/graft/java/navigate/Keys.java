package dev.graft.java.navigate;

import dev.graft.core.api.Location;
import dev.graft.java.symbol.SymbolId;
import dev.graft.language.api.Document;
import dev.graft.language.api.Symbol;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The keys of symbols. A key names the place of a declaration, or a {@link SymbolId} and a file
 * that can see it.
 */
public final class Keys {
  private static final String PLACE = "@";

  private Keys() {}

  public static String ofPlace(Location location) {
    return PLACE + location.line() + ":" + location.column() + "\n" + location.file();
  }

  /** The file from which the symbol was seen. */
  static Path file(Symbol symbol) {
    return Path.of(symbol.key().substring(symbol.key().indexOf('\n') + 1));
  }

  static Optional<SymbolId> id(Symbol symbol) {
    return symbol.key().startsWith(PLACE)
        ? Optional.empty()
        : Optional.of(SymbolId.decode(head(symbol)));
  }

  /** For a key without an id. */
  static int offset(Symbol symbol, Document document) {
    String[] parts = head(symbol).substring(PLACE.length()).split(":", 2);
    return document.offsetOf(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }

  private static String head(Symbol symbol) {
    return symbol.key().substring(0, symbol.key().indexOf('\n'));
  }
}
