package dev.graft.core.api;

import org.openide.util.Lookup;

/**
 * Decides the conditions of one name. Declared in a manifest by {@code <ConditionEvaluator name
 * class>}. Menus ask often, so it must be quick.
 */
public interface ConditionEvaluator {
  boolean holds(Attributes condition, Lookup context);
}
