package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;

/** What the editor's tests do again and again. */
final class EditorSteps {
  private EditorSteps() {}

  static Predicate<Widget> editor(Path file) {
    return Widget.is("Text", "Text of " + file.getFileName());
  }

  static Predicate<Widget> message(String part) {
    return Widget.is("Text", "Editor message").and(Widget.has("Text", part));
  }

  static Predicate<Widget> output(String part) {
    return Widget.is("Text", "Output text").and(Widget.has("Text", part));
  }

  static Widget awaitText(Ide ide, Path file, String text) {
    return ide.await(editor(file).and(widget -> widget.text().equals(text)));
  }

  /** Waits until the file is loaded and has the keyboard. */
  static void awaitReady(Ide ide, Path file) {
    ide.await(editor(file).and(Widget::focused));
    ide.await(Widget.is("Button", "Line and column"));
  }

  static void switchTo(Ide ide, Path file) {
    ide.click(Widget.has("Tab", String.valueOf(file.getFileName())));
    awaitReady(ide, file);
  }

  static void awaitCaret(Ide ide, Path file, String caret) {
    ide.await(editor(file).and(widget -> widget.caret().equals(caret)));
  }

  static void awaitBytes(Path file, byte[] bytes) {
    Wait.until(
        file + " to be saved",
        () -> Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes));
  }

  static void awaitSaved(Path file, String text) {
    awaitBytes(file, text.getBytes(UTF_8));
  }

  /** Types into the dialog that is opening, and accepts it. */
  static void answer(Ide ide, String dialog, String text) {
    Predicate<Widget> field =
        widget -> widget.window().equals(dialog) && widget.kind().equals("Text");
    ide.await(field.and(Widget::focused));
    ide.type(text);
    ide.await(field.and(Widget.is("Text", text)));
    ide.press("ENTER");
    ide.awaitGone(field);
  }
}
