package dev.graft.workbench.status;

import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.util.EventThread;
import java.awt.Choice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes notifications from any thread, and holds them until the window can show them. */
final class NotificationCenter implements Notifications {
  /** One message. */
  record Note(Severity severity, String title, String text, List<Choice> choices) {}

  private final Deque<Note> waiting = new ArrayDeque<>();
  private @Nullable Consumer<Note> display;
  private Consumer<String> statusLine = text -> {};
  private Consumer<String> dismissal = title -> {};

  @Override
  public void show(Severity severity, String title, String text, Choice... choices) {
    Note note = new Note(severity, title, text, List.of(choices));
    EventThread.later(
        () -> Objects.requireNonNullElse(display, (Consumer<Note>) waiting::add).accept(note));
  }

  @Override
  public void dismiss(String title) {
    EventThread.later(() -> dismissal.accept(title));
  }

  @Override
  public void status(String text) {
    EventThread.later(() -> statusLine.accept(text));
  }

  void onStatus(Consumer<String> line) {
    statusLine = line;
  }

  void onDismiss(Consumer<String> stack) {
    dismissal = stack;
  }

  void onNote(Consumer<Note> stack) {
    display = stack;
    while (!waiting.isEmpty()) {
      stack.accept(waiting.remove());
    }
  }
}
