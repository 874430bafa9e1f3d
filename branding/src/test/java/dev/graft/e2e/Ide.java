package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.e2e.probe.Probe;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.KeyStroke;

/** A running window, driven by the real mouse and keyboard and read through the {@link Probe}. */
final class Ide {
  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  private final Process process;
  private final Path errors;
  private final Robot robot;
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private List<Widget> last = List.of();
  private int presses;
  private int clickCount;

  Ide(Process process, Path errors) {
    this.process = process;
    this.errors = errors;
    try {
      robot = new Robot();
      // AWT orders keys and changes of focus by their milliseconds, so no two events may share one.
      robot.setAutoDelay(2);
    } catch (AWTException e) {
      throw new IllegalStateException("These tests need a display; ./check starts one", e);
    }
    Thread reader =
        new Thread(
            () -> {
              try {
                process
                    .inputReader(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(Probe.ANSWER))
                    .forEach(answers::add);
              } catch (UncheckedIOException e) {
                // The process was killed.
              }
            });
    reader.setDaemon(true);
    reader.start();
    await(widget -> widget.kind().equals("Window") && widget.selected());
  }

  /** All that the windows show now. */
  List<Widget> widgets() {
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      String answer =
          Wait.value(
              () -> "the event thread\n" + errors(),
              () -> {
                assertThat(process.isAlive())
                    .as("Graft is running. It said: %s", errors())
                    .isTrue();
                return Optional.ofNullable(answers.poll(1, TimeUnit.SECONDS));
              });
      String[] parts = answer.substring(Probe.ANSWER.length()).split(" ");
      presses = Integer.parseInt(parts[0]);
      clickCount = Integer.parseInt(parts[1]);
      byte[] bytes = Base64.getDecoder().decode(parts[2]);
      last =
          Stream.of(
                  (String[][]) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject())
              .map(Widget::of)
              .toList();
      return last;
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError("Graft does not answer. It said: " + errors(), e);
    }
  }

  List<Widget> all(Predicate<Widget> which) {
    return widgets().stream().filter(which).toList();
  }

  Widget await(Predicate<Widget> which) {
    return Wait.value(this::describe, () -> all(which).stream().findFirst());
  }

  void awaitGone(Predicate<Widget> which) {
    Wait.value(this::describe, () -> all(which).isEmpty() ? Optional.of(true) : Optional.empty());
  }

  private String describe() {
    return "the window, which shows (see also "
        + screenshot("failure-" + process.pid())
        + "):\n"
        + last.stream().map(Widget::toString).collect(Collectors.joining("\n"))
        + "\n"
        + errors();
  }

  /** What Graft has written to standard error. */
  String errors() {
    try {
      return Files.readString(errors);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until a widget is on the screen, enabled, and no longer moving. */
  Widget settled(Predicate<Widget> which) {
    List<Rectangle> before = new ArrayList<>();
    return Wait.value(
        this::describe,
        () -> {
          Optional<Widget> now =
              all(which.and(Widget::enabled).and(Widget::placed)).stream().findFirst();
          boolean still =
              now.isPresent()
                  && before.contains(now.get().bounds())
                  && !now.get().bounds().isEmpty();
          before.clear();
          now.ifPresent(widget -> before.add(widget.bounds()));
          return still ? now : Optional.empty();
        });
  }

  /** A text has the keyboard afterwards, so that what is typed next cannot overtake the click. */
  void click(Predicate<Widget> which) {
    Widget target = settled(which);
    click(target.center(), InputEvent.BUTTON1_DOWN_MASK, 1);
    if (target.kind().equals("Text")) {
      await(Widget.is("Text", target.name()).and(Widget::focused));
    }
  }

  /** On a busy machine, two presses can arrive too far apart to be a double click. */
  void doubleClick(Predicate<Widget> which) {
    Wait.until(
        "a double click to arrive as one",
        () -> {
          Point point = settled(which).center();
          int before = presses;
          // A move ends any series of clicks that is under way.
          robot.mouseMove(point.x + 10, point.y);
          click(point, InputEvent.BUTTON1_DOWN_MASK, 2);
          Wait.until("both presses", () -> !widgets().isEmpty() && presses >= before + 2);

          return clickCount == 2;
        });
  }

  void rightClick(Predicate<Widget> which) {
    click(settled(which).center(), InputEvent.BUTTON3_DOWN_MASK, 1);
  }

  void click(Point point, int button, int count) {
    robot.mouseMove(point.x, point.y);
    for (int i = 0; i < count; i++) {
      robot.mousePress(button);
      robot.mouseRelease(button);
    }
  }

  void drag(Point from, Point to) {
    robot.mouseMove(from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int step = 1; step <= 4; step++) {
      robot.mouseMove(from.x + (to.x - from.x) * step / 4, from.y + (to.y - from.y) * step / 4);
      widgets();
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Clicks through the main menu, such as {@code menu("View", "Theme", "Dark")}. */
  void menu(String... labels) {
    for (int i = 0; i < labels.length; i++) {
      click(Widget.is(i == 0 ? "Menu" : "MenuItem", labels[i]));
    }
  }

  /** Presses shortcuts such as {@code "ctrl shift P"} or {@code "ENTER"}, one after another. */
  void press(String... shortcuts) {
    for (String shortcut : shortcuts) {
      List<Integer> codes = new ArrayList<>();
      for (String key : shortcut.split(" ")) {
        codes.add(
            KeyStroke.getKeyStroke(key.equals("ctrl") ? "CONTROL" : key.toUpperCase(Locale.ROOT))
                .getKeyCode());
      }
      hold(codes);
    }
  }

  /** Types ASCII text, as on a US keyboard. */
  void type(String text) {
    for (char c : text.toCharArray()) {
      int shifted = SHIFTED.indexOf(c);
      int code = KeyEvent.getExtendedKeyCodeForChar(shifted >= 0 ? UNSHIFTED.charAt(shifted) : c);
      hold(
          shifted >= 0 || Character.isUpperCase(c)
              ? List.of(KeyEvent.VK_SHIFT, code)
              : List.of(code));
    }
  }

  /** Pastes any text, from this process's clipboard. */
  void paste(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    press("ctrl V");
  }

  private void hold(List<Integer> codes) {
    codes.forEach(robot::keyPress);
    for (int i = codes.size() - 1; i >= 0; i--) {
      robot.keyRelease(codes.get(i));
    }
  }

  /** Runs the command, or opens the file, that the search box ranks first for a text. */
  void search(String text) {
    press("ctrl P");
    await(Widget.is("Text", "Search commands and files").and(Widget::focused));
    type(text);
    await(Widget.is("Text", text));
    press("ENTER");
    awaitGone(Widget.is("Text", "Search commands and files"));
  }

  Path screenshot(String name) {
    try {
      Path file =
          Files.createDirectories(Path.of("target", "screenshots"))
              .resolve(name + ".png")
              .toAbsolutePath();
      ImageIO.write(
          robot.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())),
          "png",
          file.toFile());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Exits as a user does; there must be nothing unsaved. */
  void quit() {
    press("ctrl Q");
    awaitExit();
  }

  void awaitExit() {
    Wait.until("Graft to exit", () -> !process.isAlive());
    assertThat(process.exitValue()).as(errors()).isZero();
  }

  ProcessHandle process() {
    return process.toHandle();
  }

  /** The processes that it has started. */
  List<ProcessHandle> children() {
    return process.descendants().toList();
  }

  /** As {@code kill -9} does. */
  void kill() {
    Graft.kill(process);
  }
}
