package benchmark;

import dev.graft.core.api.AddinTree;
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
 * notch. Then it moves a member down and up in the code view.
 */
record CodeViewScrolling(Workbench workbench, AddinTree tree) implements Runnable {
  private static final int NOTCHES = 600;
  private static final int MOVES = 40;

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
              edit(editor);
              Runtime.getRuntime().halt(0);
            })
        .start();
  }

  private void edit(TextEditor editor) {
    onEventThread(
        () -> {
          String text = editor.text();
          int member = text.indexOf("public ", text.indexOf("*/", text.length() / 2));
          editor.select(member, member);
          return member;
        });
    List<Double> millis = new ArrayList<>();
    for (int i = 0; i < MOVES; i++) {
      String command = i % 2 == 0 ? "MoveForward" : "MoveBack";
      millis.add(onEventThread(() -> move(editor, command)));
      // At the pace of a quick hand, with the checks of the last edit under way.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(400));
    }
    double first = millis.get(0);
    Collections.sort(millis);
    System.out.printf(
        "An edit in the code view: the first %.0f ms, median %.0f ms, 95th percentile %.0f ms%n",
        first, millis.get(MOVES / 2), millis.get(MOVES * 95 / 100));
  }

  private double move(TextEditor editor, String command) {
    String before = editor.text();
    long start = System.nanoTime();
    tree.codons("/Graft/Workbench/MainMenu/Edit/Structure").stream()
        .filter(codon -> codon.id().equals(command))
        .forEach(codon -> codon.create(Runnable.class, workbench.context()).run());
    double millis = (System.nanoTime() - start) / 1e6 + turn(editor.focusTarget(), 0, 1);
    if (editor.text().equals(before)) {
      System.err.println("No public member in the second half of the file could be moved");
      Runtime.getRuntime().halt(1);
    }
    return millis;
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
