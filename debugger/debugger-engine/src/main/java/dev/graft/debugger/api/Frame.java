package dev.graft.debugger.api;

import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A call on the stack of a suspended thread. It is valid until the program goes on. */
public interface Frame {
  /**
   * Where a frame stands.
   *
   * @param type the class's binary name
   * @param line 0 without debug information
   * @param firstLine that of the method
   * @param source the source of the class that was really loaded, if the solution has it
   * @param origin the jar or folder that it was loaded from, if that is known
   * @param outdated whether newer code has been built than the one that runs here
   */
  record Place(
      String type,
      String method,
      int line,
      int firstLine,
      Optional<Path> source,
      Optional<Path> origin,
      boolean outdated) {}

  /** It does not wait for the JVM. */
  Place place();

  /** Where to show it: in its source, or in a library's, which may first have to be decompiled. */
  Optional<Location> locate();

  /**
   * What was just thrown or returned, {@code this}, and the locals. Runs no code of the program.
   */
  List<Variable> variables();

  /** Evaluates a Java expression here. It is given up after a few seconds. */
  Variable evaluate(String expression);

  /** The names that can end {@code text}, in place of the part of a name that ends it now. */
  List<String> complete(String text);

  /** Pops this frame and those above it, so that the thread stands before the call again. */
  void drop();
}
