package dev.graft.workbench.status;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** Shows the oldest background task, with its progress and Cancel. */
final class TaskIndicator implements Part {
  private static final int MAX_TEXT = 60;

  private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(6), 0));
  private final JLabel label = new JLabel();
  private final JProgressBar bar = Widgets.named(new JProgressBar(0, 1000), "Progress");
  private final BackgroundTasks tasks;
  private final Subscription subscription;

  TaskIndicator(BackgroundTasks tasks, Icons icons, Dialogs dialogs, Notifications notifications) {
    this.tasks = tasks;
    panel.add(Widgets.named(label, "Background task"));
    panel.add(bar);
    panel.add(
        Widgets.iconButton(
            icons.named("close"),
            "Cancel Task",
            new BackgroundTasks.Cancel(tasks, dialogs, notifications)));
    panel.setVisible(false);
    subscription = tasks.onChange(this::update);
  }

  private void update() {
    List<BackgroundTasks.Running> running = tasks.running();
    panel.setVisible(!running.isEmpty());
    // An indeterminate bar animates, even unseen.
    bar.setIndeterminate(!running.isEmpty() && running.get(0).fraction() < 0);
    if (!running.isEmpty()) {
      String text = running.get(0).description();
      label.setText(
          Widgets.plain(text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "…" : text)
              + (running.size() > 1 ? " (+" + (running.size() - 1) + ")" : ""));
      bar.setValue((int) (running.get(0).fraction() * bar.getMaximum()));
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void dispose() {
    subscription.close();
  }
}
