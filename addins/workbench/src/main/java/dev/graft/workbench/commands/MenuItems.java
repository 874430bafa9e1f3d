package dev.graft.workbench.commands;

import com.formdev.flatlaf.ui.FlatCheckBoxMenuItemUI;
import com.formdev.flatlaf.ui.FlatMenuItemRenderer;
import com.formdev.flatlaf.ui.FlatMenuItemUI;
import com.formdev.flatlaf.util.SystemInfo;
import dev.graft.workbench.api.Widgets;
import java.awt.Font;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** Menu items that spell their shortcuts as the rest of the window does: Ctrl+/, not Ctrl+Slash. */
final class MenuItems {
  private MenuItems() {}

  /** The shortcut is only shown. The key dispatcher decides when it fires. */
  static JMenuItem of(Action action) {
    boolean check = action.getValue(Action.SELECTED_KEY) != null;
    JMenuItem item = check ? new JCheckBoxMenuItem(action) : new JMenuItem(action);
    item.setText(Widgets.plain(String.valueOf(action.getValue(Action.NAME))));
    item.setToolTipText(
        item.getToolTipText() == null ? null : Widgets.plain(item.getToolTipText()));
    if (item.getAccelerator() != null) {
      // macOS has symbols of its own.
      if (!SystemInfo.isMacOS) {
        item.setUI(check ? new CheckUi() : new PlainUi());
      }
      item.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(item.getAccelerator(), "none");
    }
    return item;
  }

  private static final class PlainUi extends FlatMenuItemUI {
    @Override
    protected FlatMenuItemRenderer createRenderer() {
      return new Renderer(menuItem, checkIcon, arrowIcon, acceleratorFont);
    }
  }

  private static final class CheckUi extends FlatCheckBoxMenuItemUI {
    @Override
    protected FlatMenuItemRenderer createRenderer() {
      return new Renderer(menuItem, checkIcon, arrowIcon, acceleratorFont);
    }
  }

  private static final class Renderer extends FlatMenuItemRenderer {
    Renderer(JMenuItem item, Icon check, Icon arrow, Font keys) {
      super(item, check, arrow, keys, "+");
    }

    @Override
    protected String getTextForAccelerator(KeyStroke key) {
      return Widgets.describe(key);
    }
  }
}
