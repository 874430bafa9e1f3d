package dev.graft.explorer.pad;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.solution.api.Address;
import org.openide.util.Lookup;

/** The condition {@code SolutionPart}: the selected row is a part of one of some kinds. */
record RowCondition() implements ConditionEvaluator {
  @Override
  public boolean holds(Attributes condition, Lookup context) {
    Address part = context.lookup(Address.class);
    return part != null
        && condition.list("kind").stream().anyMatch(part.kind().name()::equalsIgnoreCase);
  }
}
