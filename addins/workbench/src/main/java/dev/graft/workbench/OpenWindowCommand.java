package dev.graft.workbench;

import com.formdev.flatlaf.util.SystemInfo;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.workbench.look.SvgIcons;
import dev.graft.workbench.look.Themes;
import dev.graft.workbench.util.EventThread;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The default command: opens the window, and returns when it has closed. */
record OpenWindowCommand(Codon codon, Invocation invocation, AddinTree tree, Lookup services)
    implements Callable<Integer> {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  @Override
  public Integer call() throws InterruptedException {
    Targets targets;
    try {
      targets = Targets.parse(invocation.arguments());
    } catch (IllegalArgumentException e) {
      invocation.err().println("error: " + e.getMessage() + "; --help lists the commands");
      return WRONG_USAGE;
    }
    if (!targets.newWindow()
        && !invocation.choosesAddins()
        && services.lookup(Handover.class).offer(targets)) {
      // So short a run must not stand for the window when the launcher keeps classes.
      System.clearProperty("graft.goodRun");
      return 0;
    }
    connectToDisplay();
    CountDownLatch closed = new CountDownLatch(1);
    AtomicBoolean opened = new AtomicBoolean();
    EventThread.await(
        () -> opened.set(codon.call(() -> open(targets, closed::countDown)).isPresent()));
    if (!opened.get()) {
      return FAILED;
    }
    closed.await();
    return 0;
  }

  /** Null when a part of the window could not be made, which has been reported. */
  private @Nullable WindowLifecycle open(Targets targets, Runnable whenClosed) {
    services.lookup(Themes.class).apply();
    WindowLifecycle lifecycle = services.lookup(WindowLifecycle.class);
    if (lifecycle != null) {
      lifecycle.open(targets, whenClosed);
    }
    return lifecycle;
  }

  private void connectToDisplay() {
    if (SystemInfo.isMacOS) {
      System.setProperty("apple.laf.useScreenMenuBar", "true");
      System.setProperty("apple.awt.application.name", tree.expand("${ProductName}"));
      System.setProperty("apple.awt.application.appearance", "system");
    }
    String advice = "; --help lists the commands that need none";
    if (GraphicsEnvironment.isHeadless()) {
      throw new DiagnosticException(
          null, "the window needs a display, and a Java that is not headless" + advice);
    }
    // The second core reads the icons while the first builds the window.
    EventThread.aside("Icons", () -> services.lookup(SvgIcons.class).preload());
    try {
      Toolkit.getDefaultToolkit();
    } catch (AWTError | UnsatisfiedLinkError e) {
      throw new DiagnosticException(
          null, "the display cannot be used: " + e.getMessage() + advice, e);
    }
  }
}
