package benchmark;

import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/**
 * An addin that types real keys into a method in the middle of a file, ten a second with pauses,
 * and times each from its press until the window has been painted. It runs in a copy of the
 * project.
 */
final class Typing implements EditorExtension {
  private static final String TEXT = "str.length ";
  private static final int KEYS = Integer.getInteger("typing.keys", 200);
  private static final boolean REINDEX = Boolean.getBoolean("typing.reindex");
  private final BlockingQueue<Long> painted = new LinkedBlockingQueue<>();

  @Override
  public Subscription attach(TextEditor editor) {
    int offset = editor.text().indexOf(") {\n", editor.text().length() / 2) + ") {".length();
    editor.select(offset, offset);
    new Thread(() -> type(editor), "Typing").start();
    return editor.onEdit(edit -> EventQueue.invokeLater(() -> paint(editor)));
  }

  private void paint(TextEditor editor) {
    RepaintManager.currentManager(editor.textComponent()).paintDirtyRegions();
    Toolkit.getDefaultToolkit().sync();
    painted.add(System.nanoTime());
  }

  private void type(TextEditor editor) {
    Map<String, List<Double>> millis = new TreeMap<>(Collections.reverseOrder());
    try {
      Robot robot = new Robot();
      while (!editor.textComponent().hasFocus()) {
        pause(20);
      }
      for (int i = 0; i < KEYS; i++) {
        char c = TEXT.charAt(i % TEXT.length());
        int code = KeyEvent.getExtendedKeyCodeForChar(c);
        if (REINDEX && i < KEYS / 2 && !isIndexing()) {
          switchBranch(editor);
        }
        boolean indexing = isIndexing();
        painted.clear();
        long start = System.nanoTime();
        robot.keyPress(code);
        robot.keyRelease(code);
        Long end = painted.poll(20, TimeUnit.SECONDS);
        if (end == null) {
          throw new IllegalStateException("a key did not reach the editor");
        }
        millis
            .computeIfAbsent(
                indexing ? "while indexing" : "not indexing", name -> new ArrayList<>())
            .add((end - start) / 1e6);
        pause(c == ' ' ? 400 : 100); // the longer one lets a check begin
      }
      millis.forEach(Typing::report);
    } catch (AWTException | IOException | InterruptedException | IllegalStateException e) {
      System.err.println(e);
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }

  private static boolean isIndexing() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().contains("Indexing"));
  }

  /**
   * One index is over within a few keys, so every other source changes as if by another program.
   */
  private static void switchBranch(TextEditor editor) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("user.dir"), "src"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        if (!Files.isSameFile(file, editor.file())) {
          Files.writeString(file, "\n", StandardOpenOption.APPEND);
        }
      }
    }
    EventQueue.invokeLater(
        () -> {
          Window window = SwingUtilities.getWindowAncestor(editor.textComponent());
          for (WindowListener listener : window.getWindowListeners()) {
            listener.windowActivated(new WindowEvent(window, WindowEvent.WINDOW_ACTIVATED));
          }
        });
    for (int waited = 0; waited < 100 && !isIndexing(); waited++) {
      pause(10);
    }
  }

  private static void report(String phase, List<Double> millis) {
    Collections.sort(millis);
    int count = millis.size();
    System.out.printf(
        "  %-15s %4d keys: median %.1f ms, 95th percentile %.1f ms, worst %.1f ms%n",
        phase, count, millis.get(count / 2), millis.get(count * 95 / 100), millis.get(count - 1));
  }

  private static void pause(int millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }
}
