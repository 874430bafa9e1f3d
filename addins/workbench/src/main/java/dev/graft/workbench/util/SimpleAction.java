package dev.graft.workbench.util;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.jspecify.annotations.Nullable;

/** An action made of a name and what it does. */
@SuppressWarnings("serial")
public final class SimpleAction extends AbstractAction {
  private final Runnable work;

  public SimpleAction(String name, Runnable work) {
    super(name);
    this.work = work;
  }

  public SimpleAction with(String key, @Nullable Object value) {
    putValue(key, value);
    return this;
  }

  /** Makes it one of a set of choices, shown with a mark when it is the chosen one. */
  public SimpleAction checked(boolean checked) {
    return with(SELECTED_KEY, checked);
  }

  @Override
  public void actionPerformed(@Nullable ActionEvent event) {
    work.run();
  }
}
