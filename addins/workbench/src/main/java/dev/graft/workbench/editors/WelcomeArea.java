package dev.graft.workbench.editors;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.util.EventThread;
import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** What shows while no file is open: the first part at {@code /Graft/Workbench/Welcome}. */
final class WelcomeArea {
  private static final String PATH = "/Graft/Workbench/Welcome";

  private final AddinTree tree;
  private final JPanel area = new JPanel(new BorderLayout());
  private @Nullable Part part;

  WelcomeArea(AddinTree tree) {
    this.tree = tree;
    area.putClientProperty("FlatLaf.style", "background: $Graft.editorBackground");
    tree.onChange(PATH, () -> EventThread.await(this::reload));
  }

  JComponent component() {
    return area;
  }

  void show() {
    if (part == null && !tree.codons(PATH).isEmpty()) {
      Codon codon = tree.codons(PATH).get(0);
      part = codon.call(() -> codon.create(Part.class, Lookup.EMPTY)).orElse(null);
      if (part != null) {
        area.add(part.component());
        area.revalidate();
      }
    }
  }

  void focus() {
    if (part != null) {
      part.focusTarget().requestFocusInWindow();
    }
  }

  private void reload() {
    if (part != null) {
      part.dispose();
    }
    part = null;
    area.removeAll();
    area.repaint();
    show();
  }
}
