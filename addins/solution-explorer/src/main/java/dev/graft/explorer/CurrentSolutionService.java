package dev.graft.explorer;

import dev.graft.core.api.Subscription;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Solution;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.Lookup;

/** What other addins see of the open solution. */
record CurrentSolutionService(OpenSolution open, Lookup services) implements CurrentSolution {
  @Override
  public Optional<Solution> solution() {
    return open.solution();
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return open.onChange(listener);
  }

  @Override
  public void edit(String title, Function<Edits, Optional<Address>> edits) {
    services.lookup(History.class).edit(title, edits, part -> {});
  }
}
