package dev.graft.workbench.dock;

import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.window.Screens;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JDialog;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A window of floating panels. Closing it returns them to the main window. */
public final class FloatingWindow {
  private final DockSpace space;
  private final JDialog dialog;
  private final DockRoot root;
  private final Rectangle recorded = new Rectangle();

  FloatingWindow(DockSpace space, Window owner, int key) {
    this.space = space;
    dialog = new JDialog(owner);
    root = new DockRoot(space, key, null);
    dialog.add(root);
    dialog.getRootPane().putClientProperty(FloatingWindow.class, true);
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            Layout layout = space.layout();
            for (String id : panels()) {
              layout = layout.docked(id);
            }
            space.setLayout(layout);
          }
        });
    dialog.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentMoved(ComponentEvent event) {
            record();
          }

          @Override
          public void componentResized(ComponentEvent event) {
            record();
          }
        });
  }

  /** Whether a window holds floating panels, as against a dialog. */
  public static boolean isOne(@Nullable Window window) {
    return window instanceof JDialog dialog
        && dialog.getRootPane().getClientProperty(FloatingWindow.class) != null;
  }

  private List<String> panels() {
    return space.layout().panels().stream()
        .filter(id -> space.layout().windowOf(id) == root.key())
        .toList();
  }

  private void record() {
    if (dialog.isShowing()) {
      recorded.setBounds(dialog.getBounds());
      space.setLayout(space.layout().withBounds(root.key(), dialog.getBounds()));
    }
  }

  DockRoot root() {
    return root;
  }

  void refresh(Rectangle bounds) {
    if (!bounds.equals(recorded)) {
      recorded.setBounds(bounds);
      dialog.setBounds(Screens.fit(bounds));
    }
    root.refresh();
    dialog.setTitle(
        panels().stream()
            .map(space.owner()::panel)
            .filter(Objects::nonNull)
            .map(DockPanel::title)
            .collect(Collectors.joining(", ")));
    if (!dialog.isVisible() && space.window().isVisible()) {
      dialog.setVisible(true);
    }
  }

  void dispose() {
    root.clear();
    dialog.dispose();
  }
}
