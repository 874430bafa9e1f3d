package dev.graft.workbench.pads;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.commands.CodonMenus;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.dock.DockSpace;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.look.Themes;
import dev.graft.workbench.util.EventThread;
import dev.graft.workbench.window.MainWindow;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** One panel for each {@code Pad} codon, coming and going with the tree. */
public final class Pads implements DockSpace.Owner {
  static final String PATH = "/Graft/Workbench/Pads";

  private static final String TAB_MENU = "/Graft/Workbench/PadTabMenu";

  private final AddinTree tree;
  private final Context context;
  private final Icons icons;
  private final CodonMenus menus;
  private final Editors editors;
  private final DockSpace space;
  private final Map<String, PadPanel> panels = new LinkedHashMap<>();
  private final Listeners arrivals = new Listeners();

  Pads(
      AddinTree tree,
      Context context,
      Icons icons,
      CodonMenus menus,
      Editors editors,
      MainWindow window,
      Themes themes) {
    this.tree = tree;
    this.context = context;
    this.icons = icons;
    this.menus = menus;
    this.editors = editors;
    space = new DockSpace(window.frame(), this, editors.space().component());
    follow();
    tree.onChange(PATH, () -> EventThread.await(this::follow));
    context.onChange(this::follow);
    context.derive("panel.focused", () -> context.focused().isPresent());
    context.derive("pad.focused", () -> context.focused().orElse(null) instanceof PadPanel);
    context.derive("panel.undocked", () -> context.focused().filter(this::isUndocked).isPresent());
    space.onChange(context::refresh);
    themes.onChange(() -> panels.values().forEach(DockPanel::updateTheme));
  }

  public DockSpace space() {
    return space;
  }

  Collection<PadPanel> all() {
    return panels.values();
  }

  /** Calls {@code listener} after pads have come or gone. */
  Subscription onChange(Runnable listener) {
    return arrivals.add(listener);
  }

  private void follow() {
    Map<String, PadPanel> gone = new HashMap<>(panels);
    Map<String, PadPanel> present = new LinkedHashMap<>();
    for (Codon codon : tree.codons(PATH)) {
      if (!codon.id().isEmpty()
          && !present.containsKey(codon.id())
          && codon.availability(context.lookup()) != Codon.Availability.EXCLUDED) {
        PadPanel old = panels.get(codon.id());
        present.put(
            codon.id(),
            old != null && old.codon().equals(codon)
                ? gone.remove(codon.id())
                : new PadPanel(codon, this, icons));
      }
    }
    if (!present.equals(panels)) {
      panels.clear();
      panels.putAll(present);
      gone.values().forEach(context::forget);
      arrivals.fire();
      gone.values().forEach(DockPanel::dispose);
    }
  }

  public void show(String id, boolean focus) {
    PadPanel panel = panels.get(id);
    if (panel != null) {
      if (focus) {
        space.show(panel, true);
      } else {
        keepingFocus(() -> space.show(panel, false));
      }
    }
  }

  /** Takes another arrangement. */
  void arrange(Layout layout) {
    keepingFocus(() -> space.setLayout(layout));
  }

  /**
   * When a pad goes from under the keyboard, Swing would give that to the toolbar's first button.
   */
  private void keepingFocus(Runnable change) {
    Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    Optional<DockPanel> pad = DockPanel.around(owner).filter(PadPanel.class::isInstance);
    change.run();
    if (pad.isPresent() && !owner.isShowing()) {
      leave(pad.get());
    } else if (pad.isPresent()) {
      owner.requestFocusInWindow();
    }
  }

  void close(DockPanel panel) {
    space.setLayout(space.layout().withClosed(panel.id(), true));
    leave(panel);
  }

  public void autoHide(DockPanel panel) {
    space.setLayout(space.layout().docked(panel.id()).withAutoHidden(panel.id(), true));
    leave(panel);
  }

  public void returnToEditor() {
    space.foldAway(null);
    editors.focus();
  }

  private void leave(DockPanel panel) {
    context.forget(panel);
    editors.focus();
  }

  /** Whether the pads of these addins agree to go. */
  public boolean mayStop(Predicate<String> addins) {
    return List.copyOf(panels.values()).stream()
        .filter(pad -> addins.test(pad.codon().addin().id()))
        .allMatch(
            pad -> pad.part().flatMap(part -> pad.codon().call(part::mayDispose)).orElse(true));
  }

  public void dispose() {
    panels.values().forEach(DockPanel::dispose);
  }

  @Override
  public @Nullable DockPanel panel(String id) {
    return panels.get(id);
  }

  @Override
  public void decorate(JTabbedPane tabs, Supplier<DockPanel> selected) {
    JButton more = Widgets.iconButton(icons.named("more"), "Pad Options", () -> {});
    more.addActionListener(
        event -> {
          space.show(selected.get(), true);
          menus.show(TAB_MENU, more, new Point(0, more.getHeight()));
        });
    JButton close =
        Widgets.iconButton(icons.named("hide"), "Close Pad", () -> close(selected.get()));
    JPanel buttons = new JPanel(new GridBagLayout());
    buttons.setOpaque(false);
    buttons.setBorder(Widgets.padding(0, 0, 0, 4));
    GridBagConstraints filler = new GridBagConstraints();
    filler.weightx = 1;
    buttons.add(Box.createHorizontalGlue(), filler);
    for (JButton button : List.of(more, close)) {
      button.setFocusable(false); // The Window menu has the same commands for the keyboard.
      buttons.add(button);
    }
    Widgets.named(tabs, "Pads").putClientProperty("JTabbedPane.trailingComponent", buttons);
    tabs.putClientProperty("FlatLaf.styleClass", "pads");
    menus.attachContextMenu(tabs, TAB_MENU);
    Widgets.onKey(tabs, "ESCAPE", this::returnToEditor);
  }

  @Override
  public void activated(DockPanel panel) {
    space.foldAway(panel);
    if (panel instanceof PadPanel) {
      context.setFocused(panel);
    }
  }

  private boolean isUndocked(DockPanel panel) {
    Layout layout = panel instanceof PadPanel ? space.layout() : editors.space().layout();
    return layout.windowOf(panel.id()) != Layout.MAIN || layout.autoHidden().contains(panel.id());
  }
}
