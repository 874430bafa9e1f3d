package dev.graft.workbench.commands;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.util.FileTypes;
import java.util.List;
import org.openide.util.Lookup;

/** The conditions that the workbench brings. */
final class Conditions {
  private Conditions() {}

  /** An editor is active, and its file has one of the endings in {@code extension}, if given. */
  record ActiveFile() implements ConditionEvaluator {
    @Override
    public boolean holds(Attributes condition, Lookup context) {
      Editor editor = context.lookup(Editor.class);
      List<String> endings = condition.list("extension");
      return editor != null
          && (endings.isEmpty()
              || endings.stream().anyMatch(ending -> FileTypes.hasEnding(editor.file(), ending)));
    }
  }

  /** The selection holds an object of the class or interface named by {@code type}. */
  record Selected(Context current) implements ConditionEvaluator {
    @Override
    public boolean holds(Attributes condition, Lookup context) {
      return current.holds(condition.required("type").strip());
    }
  }

  /** The state named by {@code is} is on. */
  record State(Context current) implements ConditionEvaluator {
    @Override
    public boolean holds(Attributes condition, Lookup context) {
      return current.is(condition.required("is").strip());
    }
  }
}
