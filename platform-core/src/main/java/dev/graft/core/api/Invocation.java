package dev.graft.core.api;

import java.io.PrintStream;
import java.util.List;

/** The command line and the terminal of the running {@code Command} codon. */
public interface Invocation {
  /** The arguments after the command's name. */
  List<String> arguments();

  /** For results. */
  PrintStream out();

  /** For problems and progress. */
  PrintStream err();

  /** Whether {@code --verbose} was given. */
  boolean verbose();

  /**
   * Whether {@code --dev} or {@code --safe-mode} gives this run other addins than the usual ones.
   */
  default boolean choosesAddins() {
    return false;
  }
}
