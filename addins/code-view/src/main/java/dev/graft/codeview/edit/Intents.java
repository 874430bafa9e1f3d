package dev.graft.codeview.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Grammar.Template;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import java.util.List;

/** Finds the place for "add a method" and its like, from anywhere in the code. */
public final class Intents {
  private Intents() {}

  /**
   * Adds the template of this label at the nearest place that offers it: after the item that holds
   * {@code from} if that is of the same sort, and else after the last that is.
   */
  public static Outcome add(Grammar grammar, Restructuring edits, SyntaxNode from, String label) {
    List<SyntaxNode> path = from.outwards().toList();
    for (SyntaxNode parent : path) {
      for (Place place : Place.inside(parent, grammar)) {
        for (Template template : grammar.templates(parent, place.role())) {
          if (template.label().equals(label)) {
            Outcome atEnd = edits.add(place, template);
            Category sort = atEnd.tree().covering(atEnd.selection()).category();
            Place best = among(place, sort, path);
            return best.equals(place) ? atEnd : edits.add(best, template);
          }
        }
      }
    }
    throw new DiagnosticException(null, "no " + label + " can be added here");
  }

  private static Place among(Place end, Category sort, List<SyntaxNode> path) {
    List<SyntaxNode> items = end.parent().children(end.role());
    List<SyntaxNode> alike = items.stream().filter(item -> item.category() == sort).toList();
    if (alike.isEmpty()) {
      return sort == Category.VARIABLE && !items.isEmpty()
          ? new Place(end.parent(), end.role(), items.get(0), false)
          : end;
    }
    return new Place(
        end.parent(),
        end.role(),
        alike.stream().filter(path::contains).findFirst().orElse(alike.get(alike.size() - 1)),
        true);
  }
}
