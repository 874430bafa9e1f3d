package dev.graft.workbench.dock;

import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Window;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The body of one tab. The part inside is made when the tab first shows. */
public abstract class DockPanel {
  private final JPanel host = new JPanel(new BorderLayout());
  private boolean filled;
  private @Nullable Part part;

  protected DockPanel() {}

  public abstract String id();

  public abstract String title();

  public abstract Icon icon();

  /** The user wants the tab gone. */
  public abstract void requestClose();

  /** Empty when the part could not be made, which has been reported. */
  protected abstract Optional<? extends Part> create();

  public @Nullable String tooltip() {
    return null;
  }

  /** The panel that holds a component. */
  public static Optional<DockPanel> around(@Nullable Component component) {
    for (Component at = component; at != null && !(at instanceof Window); at = at.getParent()) {
      if (at instanceof JComponent holder
          && holder.getClientProperty(DockPanel.class) instanceof DockPanel panel) {
        return Optional.of(panel);
      }
    }
    return Optional.empty();
  }

  final JComponent host() {
    host.putClientProperty(DockPanel.class, this);
    return host;
  }

  /** The part, if it has been made. */
  public final Optional<Part> part() {
    return Optional.ofNullable(part);
  }

  /** Makes the part, unless that has been tried. */
  public final void fill() {
    if (!filled) {
      filled = true;
      part = create().orElse(null);
      host.add(part != null ? part.component() : failureNote());
      host.revalidate();
    }
  }

  private JComponent failureNote() {
    JLabel note = Widgets.muted(title() + " could not be opened. The Problems pad says why.");
    note.setHorizontalAlignment(SwingConstants.CENTER);
    return note;
  }

  /** Gives the part the keyboard. */
  public final void focus() {
    JComponent target = part == null ? host : part.focusTarget();
    Window window = SwingUtilities.getWindowAncestor(host);
    if (window != null && !window.isFocused() && window.isShowing()) {
      target.requestFocus();
    }
    target.requestFocusInWindow();
  }

  /** Brings a panel that is in no window, and so was passed over, to the current theme. */
  public final void updateTheme() {
    if (host.getParent() == null) {
      SwingUtilities.updateComponentTreeUI(host);
    }
  }

  public final void dispose() {
    Part old = part;
    part = null;
    host.removeAll();
    if (old != null) {
      old.dispose();
    }
  }
}
