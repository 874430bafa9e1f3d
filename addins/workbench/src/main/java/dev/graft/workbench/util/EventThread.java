package dev.graft.workbench.util;

import java.lang.reflect.InvocationTargetException;
import javax.swing.SwingUtilities;

/** Gets work onto the event thread. */
public final class EventThread {
  private EventThread() {}

  /** At once when on the event thread, and otherwise soon. */
  public static void later(Runnable work) {
    if (SwingUtilities.isEventDispatchThread()) {
      work.run();
    } else {
      SwingUtilities.invokeLater(work);
    }
  }

  /**
   * Returns when the work is done. For changes of the tree, after which an addin's code is gone.
   */
  public static void await(Runnable work) {
    if (SwingUtilities.isEventDispatchThread()) {
      work.run();
      return;
    }
    try {
      SwingUtilities.invokeAndWait(work);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  /** Runs work on a thread of its own, which does not keep the program alive. */
  public static void aside(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.setContextClassLoader(EventThread.class.getClassLoader());
    thread.start();
  }
}
