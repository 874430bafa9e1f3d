package dev.graft.language.api;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import java.util.List;
import java.util.Optional;

/** Finds the way from one piece of code to another. */
public interface Navigator {
  /** How symbols lead to others. Each is one step: the hierarchy pad asks again for the next. */
  enum Relation {
    /** Of a method: those that it overrides. */
    SUPERTYPES,
    /** Of a method: those that override it. */
    SUBTYPES,
    /** The subtypes or overriding methods at any depth. */
    IMPLEMENTATIONS,
    /** The location of each is that of its first call. */
    CALLERS,
    CALLEES
  }

  /** What the name at the offset declares or refers to. */
  Optional<Symbol> symbolAt(Request request, int offset);

  /**
   * Where a symbol is declared. A library's source, found or decompiled, is first written below
   * {@code Directories.cache()}, whose files the editor opens read-only.
   */
  default Optional<Location> locate(Workspace workspace, Symbol symbol, Progress progress) {
    return Optional.ofNullable(symbol.location());
  }

  /** The mentions of the symbol at the offset, with its declaration, in any order. */
  default List<Usage> usages(Request request, int offset) {
    return List.of();
  }

  default List<Symbol> related(
      Workspace workspace, Symbol symbol, Relation relation, Progress progress) {
    return List.of();
  }

  /** At most {@code limit} symbols whose names match by {@link CamelHumps}, best first. */
  default List<Symbol> search(
      Workspace workspace, String typed, boolean typesOnly, int limit, Progress progress) {
    return List.of();
  }
}
