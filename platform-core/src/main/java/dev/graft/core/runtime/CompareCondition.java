package dev.graft.core.runtime;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import org.openide.util.Lookup;

/** The built-in condition {@code Compare}. It ignores case, unless the comparison type says no. */
final class CompareCondition implements ConditionEvaluator {
  @Override
  public boolean holds(Attributes condition, Lookup context) {
    String string = condition.required("string");
    String other = condition.required("equals");
    boolean ignoreCase =
        condition.attribute("comparisonType").orElse("IgnoreCase").strip().endsWith("IgnoreCase");
    return ignoreCase ? string.equalsIgnoreCase(other) : string.equals(other);
  }
}
