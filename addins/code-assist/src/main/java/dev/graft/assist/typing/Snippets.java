package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Lines;
import java.awt.EventQueue;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Leads through the gaps of inserted snippets with Tab. One may be inserted in another's gap. */
public final class Snippets extends KeyAdapter {
  private static final class Gap {
    final int number;
    int start;
    int end;

    Gap(int number, int start, int end) {
      this.number = number;
      this.start = start;
      this.end = end;
    }
  }

  /** A snippet that is being filled in. Its gaps are in the order of their visits. */
  private static final class Open {
    final List<Gap> gaps;
    Gap current;

    Open(List<Gap> gaps) {
      this.gaps = gaps;
      current = gaps.get(0);
    }
  }

  private final TextEditor editor;
  private final Deque<Open> open = new ArrayDeque<>();

  /** The closing brackets that snippets have put ahead of the caret, which typing steps over. */
  private final List<Integer> closers = new ArrayList<>();

  private final Cleanup frames = new Cleanup();
  private @Nullable Gap copying;

  public Snippets(TextEditor editor) {
    this.editor = editor;
  }

  public void install(Cleanup cleanup) {
    cleanup.keys(editor.textComponent(), this);
    cleanup.add(editor.onEdit(this::follow));
    cleanup.caret(
        editor.textComponent(),
        () -> {
          if (!open.isEmpty() || !closers.isEmpty()) {
            EventQueue.invokeLater(this::dropAbandoned);
          }
        });
    cleanup.add(frames);
  }

  /** Starts on a snippet whose text has been put at {@code offset}. */
  void begin(Snippet snippet, int offset) {
    List<Gap> gaps =
        snippet.stops().stream()
            .sorted(
                Comparator.comparingInt(
                    stop -> stop.number() == 0 ? Integer.MAX_VALUE : stop.number()))
            .map(stop -> new Gap(stop.number(), offset + stop.start(), offset + stop.end()))
            .toList();
    int closer = snippet.text().lastIndexOf(')');
    if (offset + closer >= gaps.get(0).end && !snippet.text().contains("\n")) {
      closers.add(offset + closer);
    }
    open.push(new Open(gaps));
    visit(gaps.get(0));
  }

  private void follow(Edit edit) {
    closers.removeIf(offset -> edit.start() <= offset && offset < edit.end());
    closers.replaceAll(offset -> edit.move(offset, true));
    for (Open snippet : open) {
      for (Gap gap : snippet.gaps) {
        boolean grows =
            gap.equals(copying)
                || (gap.equals(snippet.current)
                    && (copying == null || !snippet.equals(open.peek())));
        gap.start = edit.move(gap.start, !grows);
        gap.end = Math.max(gap.start, edit.move(gap.end, grows));
      }
    }
  }

  @Override
  public void keyTyped(KeyEvent event) {
    JTextComponent text = editor.textComponent();
    int caret = text.getCaretPosition();
    if (event.getKeyChar() == ')'
        && text.getSelectionStart() == text.getSelectionEnd()
        && closers.contains(caret)
        && isBalanced(caret)) {
      closers.remove(Integer.valueOf(caret));
      text.setCaretPosition(caret + 1);
      event.consume();
    }
    if (!open.isEmpty()) {
      EventQueue.invokeLater(this::copyToTwins);
    }
  }

  /** False if the user has opened a bracket of their own, which needs its own end. */
  private boolean isBalanced(int caret) {
    String text = editor.text();
    return text.substring(Lines.start(text, caret), Lines.end(text, caret))
            .chars()
            .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
            .sum()
        <= 0;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    dropAbandoned();
    Open snippet = open.peek();
    if (snippet == null || event.isConsumed()) {
      return;
    }
    if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      open.clear();
      drawFrames();
      event.consume();
    } else if (event.getKeyCode() == KeyEvent.VK_TAB && event.getModifiersEx() == 0) {
      copyToTwins();
      snippet.gaps.stream()
          .dropWhile(gap -> !gap.equals(snippet.current))
          .filter(gap -> gap.number != snippet.current.number)
          .findFirst()
          .ifPresent(this::visit);
      event.consume();
    }
  }

  private void visit(Gap gap) {
    open.element().current = gap;
    if (gap.number == 0) {
      open.pop();
    }
    editor.select(gap.start, gap.end);
    drawFrames();
  }

  private void copyToTwins() {
    Open snippet = open.peek();
    if (snippet != null) {
      String typed = editor.text().substring(snippet.current.start, snippet.current.end);
      for (Gap twin : snippet.gaps) {
        if (twin.number == snippet.current.number
            && !editor.text().substring(twin.start, twin.end).equals(typed)) {
          copying = twin;
          editor.edit(List.of(new Edit(twin.start, twin.end, typed)));
          copying = null;
        }
      }
      drawFrames();
    }
  }

  private void dropAbandoned() {
    int caret = editor.textComponent().getCaretPosition();
    closers.removeIf(offset -> offset < caret || editor.lineOf(offset) != editor.lineOf(caret));
    while (!open.isEmpty()
        && (caret < open.element().current.start || caret > open.element().current.end)) {
      open.pop();
      drawFrames();
    }
  }

  private void drawFrames() {
    frames.close();
    if (!open.isEmpty()) {
      frames.add(
          editor.decorate(
              open.element().gaps.stream()
                  .filter(gap -> gap.number > 0)
                  .map(gap -> new Decoration(gap.start, gap.end, Decoration.Style.GAP))
                  .toList()));
    }
  }
}
