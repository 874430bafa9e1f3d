package dev.graft.workbench.status;

import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.util.Coalesced;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import javax.swing.JButton;
import javax.swing.JComponent;

/** Shows the heap in use, and collects garbage on a click. An idle window does not poll it. */
final class HeapIndicator implements Part {
  private static final int MIB = 1 << 20;

  private final JButton button = Widgets.named(new JButton(), "Heap");
  private final Coalesced soon = new Coalesced(1000, this::update);
  private final AWTEventListener input = event -> soon.request();
  private final Subscription subscription;

  HeapIndicator(BackgroundTasks tasks) {
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setRequestFocusEnabled(false);
    button.addActionListener(
        event -> {
          System.gc();
          update();
        });
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(input, AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK);
    subscription = tasks.onChange(soon::request);
    update();
  }

  private void update() {
    Runtime runtime = Runtime.getRuntime();
    button.setText(
        (runtime.totalMemory() - runtime.freeMemory()) / MIB
            + " of "
            + runtime.totalMemory() / MIB
            + " MiB");
    button.setToolTipText(
        "Heap in use, of what is reserved; it may grow to "
            + runtime.maxMemory() / MIB
            + " MiB. Click to free memory.");
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void dispose() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(input);
    subscription.close();
  }
}
