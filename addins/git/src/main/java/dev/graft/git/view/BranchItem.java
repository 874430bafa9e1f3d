package dev.graft.git.view;

import dev.graft.core.api.Subscription;
import dev.graft.git.OpenRepo;
import dev.graft.git.repo.Standing;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.Insets;
import java.awt.Point;
import javax.swing.JButton;
import javax.swing.JComponent;

/** The branch in the status bar, which opens the Git menu. */
final class BranchItem implements Part {
  private final JButton button = Widgets.named(new JButton(), "Branch");
  private final Subscription following;

  BranchItem(OpenRepo open, Menus menus, Icons icons) {
    button.setIcon(icons.named("git"));
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setFocusable(false);
    button.setMargin(new Insets(1, 5, 1, 5));
    button.addActionListener(
        event -> menus.show("/Graft/Git/BranchMenu", button, new Point(0, button.getHeight())));
    Runnable update =
        () -> button.setText(Widgets.plain(open.standing().map(BranchItem::textOf).orElse("")));
    following = open.onChange(update);
    update.run();
  }

  private static String textOf(Standing standing) {
    return standing.title()
        + (standing.underWay().isEmpty() ? "" : " (" + standing.underWay() + ")");
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void dispose() {
    following.close();
  }
}
