package dev.graft.workbench;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.pads.Pads;
import dev.graft.workbench.util.EventThread;
import java.awt.Toolkit;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.SwingUtilities;

/** The window's side of addins coming, going and failing: it asks before they stop, and watches. */
record AddinWatch(
    Addins addins,
    Pads pads,
    Editors editors,
    Notifications notifications,
    Tasks tasks,
    Faults faults) {
  /** Runs {@code lastStep} of the start, and then declares the start a success. */
  void start(Runnable lastStep) {
    addins.beforeStop(this::mayStop);
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(new StallWatch(faults));
    lastStep.run();
    // Behind whatever that step has queued.
    SwingUtilities.invokeLater(addins::startupFinished);
    EventThread.aside("Suspended addins", this::offerSuspects);
  }

  private boolean mayStop(Set<String> stopping) {
    AtomicBoolean agreed = new AtomicBoolean();
    EventThread.await(
        () -> agreed.set(pads.mayStop(stopping::contains) && editors.mayStop(stopping::contains)));
    return agreed.get();
  }

  private void offerSuspects() {
    for (AddinInfo addin : addins.all()) {
      if (addin.state() == AddinInfo.State.SUSPECTED) {
        notifications.show(
            Severity.WARNING,
            "Started without " + addin.name(),
            "The last start died or hung after the addin " + addin.id() + " began to run.",
            choice("Disable It", addin, false),
            choice("Start It Anyway", addin, true));
      }
    }
  }

  private Notifications.Choice choice(String label, AddinInfo addin, boolean enabled) {
    return new Notifications.Choice(
        label,
        () ->
            tasks.run(
                label,
                progress -> addins.setEnabled(addin.id(), enabled),
                report -> report.allDiagnostics().forEach(faults::report)));
  }
}
