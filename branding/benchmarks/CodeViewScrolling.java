package benchmark;

import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Workbench;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.RepaintManager;

/**
 * Opens a file, and turns the mouse wheel in its text and in its code view, painting after each
 * notch.
 */
record CodeViewScrolling(Workbench workbench) implements Runnable {
  private static final int NOTCHES = 600;

  @Override
  public void run() {
    new Thread(
            () -> {
              long start = System.nanoTime();
              TextEditor editor = open(workbench, Path.of(System.getenv("SUBJECT")));
              System.out.printf(
                  "The text opens in %d ms%n", (System.nanoTime() - start) / 1_000_000);
              // Checks and colours would otherwise run during the first measurement only.
              LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(8));
              start = System.nanoTime();
              showShapes(editor);
              System.out.printf(
                  "The code view opens in %d ms%n", (System.nanoTime() - start) / 1_000_000);
              for (String view : List.of("Text", "Code", "Text", "Code")) {
                onEventThread(() -> editor.showView(view));
                List<Double> millis = new ArrayList<>();
                for (int i = 0; i < NOTCHES; i++) {
                  int way = i < NOTCHES / 2 ? 1 : -1;
                  millis.add(onEventThread(() -> turn(editor.focusTarget(), way, 3)));
                }
                Collections.sort(millis);
                System.out.printf(
                    "%s: median %.1f ms a notch, 95th percentile %.1f ms%n",
                    view, millis.get(NOTCHES / 2), millis.get(NOTCHES * 95 / 100));
              }
              Runtime.getRuntime().halt(0);
            })
        .start();
  }

  private static TextEditor open(Workbench workbench, Path file) {
    onEventThread(
        () -> {
          workbench.open(file);
          return true;
        });
    TextEditor editor = (TextEditor) onEventThread(() -> workbench.activeEditor().orElseThrow());
    await(editor::hasText);
    return editor;
  }

  /** Returns once there is something to scroll, or a selection to show. */
  private static void showShapes(TextEditor editor) {
    onEventThread(() -> editor.showView("Code"));
    await(() -> holds(editor.component(), "Selection"));
    onEventThread(() -> turn(editor.focusTarget(), 0, 1));
  }

  private static boolean holds(Component component, String name) {
    return (component.getAccessibleContext() != null
            && name.equals(component.getAccessibleContext().getAccessibleName()))
        || (component instanceof Container container
            && Stream.of(container.getComponents()).anyMatch(child -> holds(child, name)));
  }

  private static double turn(JComponent target, int notches, int lines) {
    long start = System.nanoTime();
    target.dispatchEvent(
        new MouseWheelEvent(
            target,
            MouseEvent.MOUSE_WHEEL,
            0,
            0,
            5,
            5,
            0,
            false,
            MouseWheelEvent.WHEEL_UNIT_SCROLL,
            lines,
            notches));
    RepaintManager.currentManager(target).validateInvalidComponents();
    RepaintManager.currentManager(target).paintDirtyRegions();
    Toolkit.getDefaultToolkit().sync();
    return (System.nanoTime() - start) / 1e6;
  }

  private static void await(Callable<Boolean> condition) {
    while (!onEventThread(condition)) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  private static <T> T onEventThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    EventQueue.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
