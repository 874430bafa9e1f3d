package dev.graft.debugger.api;

import java.util.List;

/**
 * A named value in a stopped program, or a range of elements. Valid as long as its {@link Frame}.
 */
public interface Variable {
  String name();

  /** The simple name of the value's type; may be empty. */
  String type();

  /** The value as Java writes it; for most objects, their type and number. It does not wait. */
  String text();

  /** The value by its content, its {@code toString} or its renderer, which may run and may fail. */
  String describe();

  boolean hasChildren();

  /** Its fields or its content. More than a hundred elements come as ranges. */
  List<Variable> children();

  boolean isSettable();

  /** Assigns the value of a Java expression. */
  void set(String expression);
}
