package dev.graft.assist.navigate;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Navigator;
import java.util.List;
import org.openide.util.Lookup;

/** The commands that start from the name at the caret, told apart by their ids. */
record NavigateCommand(Codon codon, TextEditor editor, Jumps jumps, Lookup services)
    implements Runnable {
  @Override
  public void run() {
    int caret = editor.textComponent().getCaretPosition();
    switch (codon.id()) {
      case "Declaration" -> jumps.toDeclaration(editor, caret);
      case "Implementations" ->
          jumps.toRelated(editor, caret, Navigator.Relation.IMPLEMENTATIONS, "implementations");
      case "Super" ->
          jumps.toRelated(editor, caret, Navigator.Relation.SUPERTYPES, "super declarations");
      case "Usages" -> services.lookup(UsagesView.class).find(editor, caret);
      case "TypeHierarchy" ->
          showHierarchy(caret, Navigator.Relation.SUBTYPES, Navigator.Relation.SUPERTYPES);
      case "CallHierarchy" ->
          showHierarchy(caret, Navigator.Relation.CALLERS, Navigator.Relation.CALLEES);
      default ->
          throw new DiagnosticException(
              codon.location(), "there is no way to navigate called '" + codon.id() + "'");
    }
  }

  private void showHierarchy(int caret, Navigator.Relation... relations) {
    jumps.withSymbol(
        editor,
        caret,
        "Hierarchy",
        found -> services.lookup(HierarchyView.class).show(found, List.of(relations)));
  }
}
