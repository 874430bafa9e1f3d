package dev.graft.explorer.api;

import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Solution;
import java.util.Optional;
import java.util.function.Function;

/** The service that holds the solution of the open folder. Implemented by Graft alone. */
public interface CurrentSolution {
  /**
   * Empty for a plain folder, and until the first load ends. A reload keeps the old one so long.
   */
  Optional<Solution> solution();

  /** Calls {@code listener} when a load has begun or ended, or the folder was closed. */
  Subscription onChange(Runnable listener);

  /**
   * Saves all editors, and then edits the solution off the event thread, as one step of the
   * explorer's Undo. The user is told of a refusal.
   *
   * @param edits returns the part that the explorer is to select afterwards, if any
   */
  void edit(String title, Function<Edits, Optional<Address>> edits);
}
