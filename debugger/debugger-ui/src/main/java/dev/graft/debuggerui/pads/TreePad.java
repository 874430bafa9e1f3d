package dev.graft.debuggerui.pads;

import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Part;
import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.util.Lookup;

/** A pad that is mostly one tree, which has the keyboard and the selection. */
abstract class TreePad implements Part {
  final JPanel panel = new JPanel(new BorderLayout());
  final LazyTree tree;

  TreePad(String name, Icons icons) {
    tree = new LazyTree(name, icons);
  }

  @Override
  public final JComponent component() {
    return panel;
  }

  @Override
  public final JComponent focusTarget() {
    return tree.component();
  }

  @Override
  public final Lookup selection() {
    return tree.selection();
  }
}
