package dev.graft.query.lang;

import dev.graft.query.model.CodeElement;
import org.jspecify.annotations.Nullable;

/** A member of elements that takes no argument. */
record Property(String name, Sort sort, Need need, String description, Getter<CodeElement> getter) {
  /** Gives an element, a list, a text, a boolean, any number, or null. */
  interface Getter<E> {
    @Nullable Object of(E element);
  }
}
