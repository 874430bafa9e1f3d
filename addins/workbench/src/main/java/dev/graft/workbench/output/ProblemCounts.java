package dev.graft.workbench.output;

import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.util.Lookup;

/** The numbers of errors and warnings in the status bar, which lead to the pad. */
final class ProblemCounts implements Part {
  private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
  private final List<Subscription> subscriptions = new ArrayList<>();

  ProblemCounts(Problems problems, Icons icons, Lookup services) {
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      JButton button =
          Widgets.iconButton(
              icons.named(severity.label()),
              "Show the " + severity.label() + "s",
              () -> services.lookup(Workbench.class).showPad("Problems", true));
      Runnable update =
          () -> {
            long count =
                problems.all().stream().filter(problem -> problem.severity() == severity).count();
            button.setText(String.valueOf(count));
            button.setVisible(count > 0);
          };
      subscriptions.add(problems.onChange(update));
      update.run();
      panel.add(button);
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
