package dev.graft.query.lang;

import dev.graft.query.api.Element;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of the language. There are no lists of lists, which bounds what a query can hold. */
enum Sort {
  NULL("null"),
  BOOLEAN("Boolean"),
  NUMBER("Number"),
  TEXT("Text"),
  ASSEMBLY("Assembly"),
  PACKAGE("Package"),
  TYPE("Type"),
  METHOD("Method"),
  FIELD("Field"),
  ELEMENT("Element"),
  BOOLEANS(BOOLEAN),
  NUMBERS(NUMBER),
  TEXTS(TEXT),
  ASSEMBLIES(ASSEMBLY),
  PACKAGES(PACKAGE),
  TYPES(TYPE),
  METHODS(METHOD),
  FIELDS(FIELD),
  ELEMENTS(ELEMENT);

  private final String label;
  private final @Nullable Sort item;

  Sort(String label) {
    this.label = label;
    item = null;
  }

  Sort(Sort item) {
    label = "List of " + item.label;
    this.item = item;
  }

  static Sort of(Element.Kind kind) {
    return valueOf(kind.name());
  }

  boolean isList() {
    return item != null;
  }

  Sort item() {
    return Objects.requireNonNull(item);
  }

  /** Null if there can be no list of these. */
  @Nullable Sort list() {
    for (Sort sort : values()) {
      if (sort.item == this) {
        return sort;
      }
    }
    return null;
  }

  boolean isElement() {
    return compareTo(ASSEMBLY) >= 0 && compareTo(ELEMENT) <= 0;
  }

  /** The sort that holds the values of both; null if there is none. */
  @Nullable Sort common(Sort other) {
    if (this == other || other == NULL) {
      return this;
    } else if (this == NULL) {
      return other;
    } else if (isList() && other.isList()) {
      return item().isElement() && other.item().isElement() ? ELEMENTS : null;
    }
    return isElement() && other.isElement() ? ELEMENT : null;
  }

  /** With its article, for messages. */
  String described() {
    return this == NULL
        ? label
        : (label.startsWith("A") || label.startsWith("E") ? "an " : "a ") + label;
  }

  @Override
  public String toString() {
    return label;
  }
}
