package dev.graft.query.api;

import dev.graft.core.api.Location;
import java.util.Optional;

/** An assembly, a package, a type, a method or a field. Implemented by Graft alone. */
public interface Element {
  /** The levels, each of which holds the next. */
  enum Kind {
    ASSEMBLY,
    PACKAGE,
    TYPE,
    METHOD,
    FIELD
  }

  Kind kind();

  /** Short, for lists and pictures: {@code Cart.add(Item, int)}. A package's is its full name. */
  String label();

  /** Such as {@code shop.Cart.add(shop.Item, int)}. */
  String fullName();

  /** What holds it. A nested type's is its package. */
  Optional<Element> parent();

  /** Where it is declared, if its source is there. This may read the file. */
  Optional<Location> location();

  /** The binary name of the type that it is or lies in, such as {@code java.util.Map$Entry}. */
  Optional<String> className();
}
