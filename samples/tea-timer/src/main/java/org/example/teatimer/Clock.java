package org.example.teatimer;

import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.Timer;

/** Counts down, and says when the tea is ready. */
final class Clock {
  private final JLabel face =
      Widgets.named(new JLabel("Choose a tea", SwingConstants.CENTER), "Clock");
  private final Timer ticker = new Timer(1000, event -> tick());
  private final Notifications notifications;
  private int secondsLeft;

  Clock(Notifications notifications) {
    this.notifications = notifications;
    face.putClientProperty("FlatLaf.style", "font: 400% light");
  }

  /** Puts the clock in the middle of the window. */
  record View(Clock clock) implements Part {
    @Override
    public JComponent component() {
      return clock.face;
    }
  }

  void start(int seconds) {
    secondsLeft = seconds + 1;
    tick();
    ticker.restart();
  }

  private void tick() {
    secondsLeft--;
    face.setText("%d:%02d".formatted(secondsLeft / 60, secondsLeft % 60));
    if (secondsLeft == 0) {
      ticker.stop();
      notifications.show(Severity.INFO, "Tea", "It is ready.");
    }
  }
}
