package dev.graft.codeview.edit;

import dev.graft.language.api.Grammar;
import dev.graft.language.api.SyntaxNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where something is added.
 *
 * @param beside the child that it goes before or after; null if it is the first in its role
 */
public record Place(SyntaxNode parent, String role, @Nullable SyntaxNode beside, boolean after) {
  /** Empty for the root. */
  public static Optional<Place> beside(SyntaxNode node, boolean after) {
    return node.parent().map(parent -> new Place(parent, node.role(), node, after));
  }

  /** After the children that are in this role already. */
  public static Place inside(SyntaxNode parent, String role) {
    List<SyntaxNode> items = parent.children(role);
    return new Place(parent, role, items.isEmpty() ? null : items.get(items.size() - 1), true);
  }

  /** All the places in a node that can take one more child. */
  public static List<Place> inside(SyntaxNode parent, Grammar grammar) {
    return grammar.slots(parent).stream()
        .filter(slot -> !slot.separator().isEmpty() || parent.children(slot.role()).isEmpty())
        .map(slot -> inside(parent, slot.role()))
        .toList();
  }
}
