package dev.graft.forms.view;

import dev.graft.forms.design.Actions;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Spot;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.ToolTarget;
import java.awt.Point;
import java.util.Optional;

/** Takes components from the toolbox. No other class of the designer knows that addin. */
record FormTarget(DesignView view) implements ToolTarget {
  private Role roleOf(Tool tool) {
    return view.design().announce(tool.value(), tool.base());
  }

  private boolean add(Tool tool, Optional<Spot> spot) {
    boolean added =
        tool.kind() == Tool.Kind.COMPONENT
            && new Actions(view.design()).add(tool.value(), roleOf(tool), spot);
    if (added) {
      view.canvas().requestFocusInWindow();
    }
    return added;
  }

  @Override
  public boolean insert(Tool tool) {
    return add(tool, Optional.empty());
  }

  @Override
  public boolean hover(Tool tool, Point point) {
    return tool.kind() == Tool.Kind.COMPONENT
        && view.canvas().showDrop(roleOf(tool), point).isPresent();
  }

  @Override
  public boolean drop(Tool tool, Point point) {
    Optional<Spot> spot = view.canvas().showDrop(roleOf(tool), point);
    leave();
    return spot.isPresent() && add(tool, spot);
  }

  @Override
  public void leave() {
    view.canvas().endDrop();
  }
}
