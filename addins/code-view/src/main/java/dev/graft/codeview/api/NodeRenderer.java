package dev.graft.codeview.api;

import dev.graft.language.api.SyntaxNode;
import java.util.Optional;
import javax.swing.JComponent;

/**
 * The class of a {@code NodeRenderer} codon at {@code /Graft/CodeView/Renderers}. Its figure stands
 * below the node's first line, and takes the place of the further lines of a block.
 */
public interface NodeRenderer {
  /** What a figure can ask of the view. */
  interface Site {
    /** Selects a node, as a click on it does. */
    void select(SyntaxNode node);

    /**
     * A node's code in one line, coloured and spelled as the view has it. A click selects the node.
     */
    JComponent label(SyntaxNode node);
  }

  /**
   * A figure, shown at its preferred size; empty if this node has none. It is asked for when the
   * node comes into sight, and anew after each edit.
   */
  Optional<JComponent> render(SyntaxNode node, Site site);
}
