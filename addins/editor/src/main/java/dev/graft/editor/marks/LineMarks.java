package dev.graft.editor.marks;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Palette;
import dev.graft.editor.text.Row;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** Icons, tints and notes on lines. */
public final class LineMarks {
  private final CodeArea area;
  private final List<Mark> marks = new ArrayList<>();
  private final Listeners changes = new Listeners();

  /** What a mark shows. */
  public sealed interface Look {}

  /** In the gutter. */
  public record Badge(Icon icon, String tooltip, @Nullable Consumer<MouseEvent> click)
      implements Look {}

  /** Behind the text. */
  public record Tint(Color color) implements Look {}

  /** After the text. */
  public record Note(String text) implements Look {}

  public LineMarks(CodeArea area) {
    this.area = area;
    area.onChange(this::follow);
    area.addLayer(this::paint);
  }

  /** Lines count from 1. */
  public LineMark add(int line, Look look) {
    Mark mark = new Mark(look);
    mark.settle(line - 1);
    marks.add(mark);
    changed();
    return mark;
  }

  /** Calls {@code listener} after marks have come, gone or perhaps moved to other lines. */
  Subscription onChange(Runnable listener) {
    return changes.add(listener);
  }

  /** By line, counted from 0. Those that can be clicked come first. */
  SortedMap<Integer, List<Badge>> badges() {
    SortedMap<Integer, List<Badge>> lines = new TreeMap<>();
    for (Mark mark : marks) {
      if (mark.look instanceof Badge badge) {
        List<Badge> line = lines.computeIfAbsent(mark.line() - 1, free -> new ArrayList<>());
        line.add(badge.click() == null ? line.size() : 0, badge);
      }
    }
    return lines;
  }

  private void changed() {
    area.repaint();
    changes.fire();
  }

  private void follow(Edit edit) {
    marks.forEach(mark -> mark.follow(edit));
    if (!marks.isEmpty() && (edit.start() < edit.end() || edit.text().contains("\n"))) {
      changes.fire();
    }
  }

  private void paint(Graphics graphics) {
    if (marks.stream().allMatch(mark -> mark.look instanceof Badge)) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(area.getFont().deriveFont(Font.ITALIC));
    for (Row row : Row.within(area, g)) {
      int line = area.lineOf(row.start());
      StringBuilder notes = new StringBuilder();
      for (Mark mark : marks) {
        if (mark.look instanceof Tint tint && mark.line() == line + 1) {
          g.setColor(tint.color());
          g.fillRect(0, row.y(), area.getWidth(), area.getLineHeight());
        } else if (mark.look instanceof Note note && mark.line() == line + 1) {
          notes.append("   ").append(note.text().replace('\n', ' '));
        }
      }
      Rectangle end = notes.isEmpty() ? null : Row.boundsOf(area, area.endOf(line));
      if (end != null && end.y == row.y()) {
        g.setColor(Palette.COMMENT.color());
        g.drawString(notes.toString(), end.x, row.y() + area.getMaxAscent());
      }
    }
    g.dispose();
  }

  /**
   * It is tied to its line's first visible character. A reload, Undo or a move of lines removes
   * text and then inserts it again, so a mark that was removed looks for its line in the next
   * insertion.
   */
  private final class Mark implements LineMark {
    private static final int REMEMBERED = 200;
    private final Look look;
    private int offset;
    private String text = "";

    /** How far into the last removal it stood; -1 if it was not in it. */
    private int lostAt = -1;

    Mark(Look look) {
      this.look = look;
    }

    void settle(int line) {
      int start = area.startOf(line);
      String all = area.text(start, Math.min(area.endOf(line), start + REMEMBERED));
      offset = start + all.length() - all.stripLeading().length();
      text = all.strip();
    }

    void follow(Edit edit) {
      if (edit.start() <= offset && offset < edit.end()) {
        lostAt = offset - edit.start();
        offset = edit.start();
        return;
      }
      boolean lost = lostAt >= 0;
      offset =
          lost && !edit.text().isEmpty() && edit.start() == offset
              ? offset + findIn(edit.text())
              : edit.move(offset, true);
      lostAt = -1;
      int line = area.lineOf(offset);
      if (lost
          || (area.startOf(line) <= edit.start() + edit.text().length()
              && edit.start() <= area.endOf(line))) {
        settle(line);
      }
    }

    private int findIn(String inserted) {
      int near = Math.min(lostAt, inserted.length());
      int before = inserted.lastIndexOf(text, near);
      int after = inserted.indexOf(text, near);
      if (before < 0 || after < 0) {
        return before < 0 && after < 0 ? near : Math.max(before, after);
      }
      return near - before <= after - near ? before : after;
    }

    @Override
    public int line() {
      return area.lineOf(offset) + 1;
    }

    @Override
    public void close() {
      if (marks.remove(this)) {
        changed();
      }
    }
  }
}
