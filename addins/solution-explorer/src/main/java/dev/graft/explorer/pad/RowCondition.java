package dev.graft.explorer.pad;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import org.openide.util.Lookup;

/** The condition {@code SolutionPart}: the selected row is a part of one of some kinds. */
record RowCondition() implements ConditionEvaluator {
  /** The condition {@code SeveralRows}. */
  record Several() implements ConditionEvaluator {
    @Override
    public boolean holds(Attributes condition, Lookup context) {
      Selection several = context.lookup(Selection.class);
      return several != null
          && switch (condition.attribute("can").orElse("")) {
            case "open" -> !several.places(context.lookup(Solution.class)).isEmpty();
            case "remove" -> !several.removable().isEmpty();
            case "copyPath" -> !several.paths().isEmpty();
            default -> true;
          };
    }
  }

  @Override
  public boolean holds(Attributes condition, Lookup context) {
    Address part = context.lookup(Address.class);
    return part != null
        && condition.list("kind").stream().anyMatch(part.kind().name()::equalsIgnoreCase);
  }
}
