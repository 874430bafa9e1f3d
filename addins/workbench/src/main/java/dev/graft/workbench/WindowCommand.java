package dev.graft.workbench;

import dev.graft.core.api.Codon;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.dock.DockSpace;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.Place;
import dev.graft.workbench.layout.Side;
import dev.graft.workbench.pads.Pads;
import java.util.ArrayList;
import java.util.List;

/** The commands that move the keyboard or a panel about. Each is named by its codon's id. */
record WindowCommand(
    Codon codon, Context context, Pads pads, Editors editors, WindowLifecycle lifecycle)
    implements Runnable {
  private static final double RESIZE_STEP = 0.05;

  @Override
  public void run() {
    switch (codon.id()) {
      case "Exit" -> lifecycle.exit();
      case "NextPart" -> cycle(1);
      case "PreviousPart" -> cycle(-1);
      case "FocusEditor" -> pads.returnToEditor();
      default -> context.focused().ifPresent(this::arrange);
    }
  }

  private void arrange(DockPanel panel) {
    boolean isPad = pads.panel(panel.id()) != null;
    DockSpace space = isPad ? pads.space() : editors.space();
    switch (codon.id()) {
      case "Float" -> space.makeFloating(panel, null);
      case "Dock" -> space.dock(panel);
      case "AutoHide" -> pads.autoHide(panel);
      case "ClosePad" -> panel.requestClose();
      case "Larger" -> space.grow(panel, RESIZE_STEP);
      case "Smaller" -> space.grow(panel, -RESIZE_STEP);
      default -> {
        Side side = Side.named(codon.required("data-side")).orElseThrow();
        space.move(panel, Place.edge(Layout.MAIN, side));
      }
    }
  }

  private void cycle(int step) {
    List<DockPanel> panels = new ArrayList<>(editors.space().showing());
    panels.addAll(pads.space().showing());
    if (!panels.isEmpty()) {
      int from = context.focused().map(panels::indexOf).orElse(-1);
      panels.get(Math.floorMod(from + step, panels.size())).focus();
    }
  }
}
