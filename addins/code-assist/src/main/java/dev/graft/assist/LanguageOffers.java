package dev.graft.assist;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.editor.api.TextEditor;
import org.openide.util.Lookup;

/** The condition that the active file has a provider of some feature. It loads none of them. */
record LanguageOffers(AddinTree tree) implements ConditionEvaluator {
  @Override
  public boolean holds(Attributes condition, Lookup context) {
    TextEditor editor = context.lookup(TextEditor.class);
    if (editor == null || !editor.hasText()) {
      return false;
    }

    return tree.codons("/Graft/Languages/" + condition.required("feature").strip()).stream()
        .filter(codon -> condition.attribute("id").map(codon.id()::equals).orElse(true))
        .anyMatch(codon -> codon.fit(editor.file()) > 0);
  }
}
