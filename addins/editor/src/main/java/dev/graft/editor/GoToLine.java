package dev.graft.editor;

import dev.graft.workbench.api.Dialogs;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks for a line, with or without a column, and moves the caret there. */
record GoToLine(FileEditor editor, Dialogs dialogs) implements Runnable {
  private static final Pattern PLACE =
      Pattern.compile("\\s*(\\d{1,9})\\s*(?:[:,]\\s*(\\d{1,9})\\s*)?");

  @Override
  public void run() {
    String now = String.valueOf(editor.position().line());
    Matcher place =
        PLACE.matcher(
            dialogs.prompt("Go to Line", "Line, or line:column", now, this::problem).orElse(""));
    if (place.matches()) {
      editor.goTo(
          Integer.parseInt(place.group(1)),
          place.group(2) == null ? 1 : Integer.parseInt(place.group(2)));
      editor.focusTarget().requestFocusInWindow();
    }
  }

  private Optional<String> problem(String text) {
    int lines = editor.textComponent().getLineCount();
    Matcher place = PLACE.matcher(text);
    int line = place.matches() ? Integer.parseInt(place.group(1)) : 0;
    return line >= 1 && line <= lines
        ? Optional.empty()
        : Optional.of("Type a line from 1 to " + lines);
  }
}
