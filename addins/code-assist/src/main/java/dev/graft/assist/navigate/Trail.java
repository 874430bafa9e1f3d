package dev.graft.assist.navigate;

import dev.graft.assist.Cleanup;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Location;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The places that Back and Forward return to. */
public final class Trail {
  private static final int MAX_PLACES = 200;
  private static final int NEAR_LINES = 10;
  private final Workbench workbench;
  private final Deque<Location> back = new ArrayDeque<>();
  private final Deque<Location> forward = new ArrayDeque<>();
  private @Nullable Location here;

  /** The commands Back and Forward, told apart by their ids. */
  record Step(Codon codon, Trail trail, Notifications notifications) implements Runnable {
    @Override
    public void run() {
      boolean back = codon.id().equals("Back");
      if (!trail.step(back ? trail.back : trail.forward, back ? trail.forward : trail.back)) {
        notifications.status(back ? "There is no earlier place" : "There is no later place");
      }
    }
  }

  Trail(Workbench workbench) {
    this.workbench = workbench;
  }

  /**
   * Notes the leaps that the caret makes in an editor by other means, such as a click or a search.
   */
  public void follow(TextEditor editor, Cleanup cleanup) {
    Runnable moved =
        () -> {
          if (editor.textComponent().hasFocus()) {
            note(editor.position());
          }
        };
    cleanup.caret(editor.textComponent(), moved);
    cleanup.focus(editor.textComponent(), gained -> moved.run());
    moved.run();
  }

  private void note(Location now) {
    boolean paging =
        EventQueue.getCurrentEvent() instanceof KeyEvent key
            && (key.getKeyCode() == KeyEvent.VK_PAGE_DOWN
                || key.getKeyCode() == KeyEvent.VK_PAGE_UP);
    if (here != null
        && (!here.file().equals(now.file())
            || (!paging && Math.abs(here.line() - now.line()) > NEAR_LINES))) {
      remember(here);
    }
    here = now;
  }

  /** Opens a place, and remembers the one that is left. */
  void jump(Location target) {
    workbench
        .activeEditor()
        .map(Editor::position)
        .filter(from -> !from.equals(target))
        .ifPresent(this::remember);
    open(target);
  }

  private void remember(Location place) {
    forward.clear();
    if (!place.equals(back.peek())) {
      back.push(place);
    }
    if (back.size() > MAX_PLACES) {
      back.removeLast();
    }
  }

  private boolean step(Deque<Location> from, Deque<Location> to) {
    from.removeIf(place -> !Files.isRegularFile(place.file()));
    if (from.isEmpty()) {
      return false;
    }
    workbench.activeEditor().map(Editor::position).ifPresent(to::push);
    open(from.pop());
    return true;
  }

  private void open(Location target) {
    here = null;
    workbench.open(target);
    here = target;
  }
}
