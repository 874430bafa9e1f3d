package dev.graft.codeview;

import dev.graft.codeview.edit.Restructuring;
import dev.graft.core.api.Codon;
import java.util.Locale;

/** The class of the commands that act on the code view's selection, told apart by their ids. */
record ViewCommand(Codon codon, CodeView view) implements Runnable {
  @Override
  public void run() {
    view.attempt(() -> run(view, codon.id()));
  }

  static void run(CodeView view, String id) {
    Moves moves = view.moves();
    Editing editing = view.editing();
    int times = moves.takeCount();
    switch (id) {
      case "Parent", "ExpandSelection" -> moves.go(times, Moves::parent);
      case "Child", "ShrinkSelection" -> moves.go(times, Moves::child);
      case "Next" -> moves.go(times, Moves::next);
      case "Previous" -> moves.go(times, Moves::previous);
      case "First", "Last" -> moves.go(1, node -> Moves.end(node, id.equals("Last")));
      case "FoldShape" -> moves.fold(view.node());
      case "FoldMembers", "UnfoldShapes" -> moves.foldAll(id.equals("FoldMembers"));
      case "Figure" -> moves.figure();
      case "Describe" -> moves.describe();
      case "EditLeaf", "EditSource" -> editing.edit(id.equals("EditSource"));
      case "AddAfter", "AddBefore" -> editing.addBeside(id.equals("AddAfter"));
      case "AddInside" -> editing.addInside();
      case "RenameSymbol" -> editing.rename();
      case "Wrap" -> editing.wrap();
      case "DeleteNode" -> editing.change(times, Restructuring::delete);
      case "Unwrap" -> editing.change(1, Restructuring::unwrap);
      case "MoveForward", "MoveBack" ->
          editing.change(times, (edits, node) -> edits.move(node, id.equals("MoveForward")));
      case "AddClass", "AddMethod", "AddField", "AddParameter" ->
          editing.intend(id.substring("Add".length()).toLowerCase(Locale.ROOT));
      default -> throw new IllegalArgumentException("the code view has no command " + id);
    }
  }
}
