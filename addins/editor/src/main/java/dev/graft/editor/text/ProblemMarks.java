package dev.graft.editor.text;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Icons;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.Icon;
import javax.swing.ToolTipManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Position;
import org.fife.ui.rtextarea.GutterIconInfo;
import org.jspecify.annotations.Nullable;

/** Shows diagnostics as squiggles, gutter icons and tooltips, which move along with the text. */
public final class ProblemMarks {
  private static final int MAX_MARKS = 1000;
  private static final int LONGEST_WORD = 200;
  private static final Pattern TIP_LINE = Pattern.compile(".{1,100}(?: |$)|.{1,100}");

  private record Mark(Diagnostic diagnostic, Position start, Position end) {}

  private final CodePane pane;
  private final CodeArea area;
  private final Icons icons;
  private final List<GutterIconInfo> gutterIcons = new ArrayList<>();
  private List<Mark> marks = List.of();

  public ProblemMarks(CodePane pane, Icons icons) {
    this.pane = pane;
    this.area = pane.area();
    this.icons = icons;
    area.addLayer(this::paint);
    area.setToolTipSupplier((source, event) -> tipAt(event.getPoint()));
    ToolTipManager.sharedInstance().registerComponent(area);
  }

  /** Shows those of {@code all}, worst first, that name a line of {@code file}. */
  public void show(Path file, List<Diagnostic> all) {
    // One that is shown already stays where the edits since then have taken it.
    IdentityHashMap<Diagnostic, Mark> shown = new IdentityHashMap<>();
    marks.forEach(mark -> shown.put(mark.diagnostic(), mark));
    List<Mark> wanted = new ArrayList<>();
    try {
      for (Diagnostic diagnostic : all) {
        Location place = diagnostic.location();
        if (place != null
            && place.line() > 0
            && wanted.size() < MAX_MARKS
            && place.file().toAbsolutePath().normalize().equals(file)) {
          Mark mark = shown.get(diagnostic);
          wanted.add(mark == null ? mark(diagnostic, place) : mark);
        }
      }
      marks = wanted;
      fillGutter();
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    area.repaint();
  }

  /** Drops the marks, whose places mean nothing once the text has been replaced. */
  public void clear() {
    marks = List.of();
  }

  /** Marks the word at the column, or the whole line when there is no column. */
  private Mark mark(Diagnostic diagnostic, Location place) throws BadLocationException {
    int line = place.line() - 1;
    int lineEnd = area.endOf(line);
    int start = area.offsetOf(line, place.column() - 1);
    String rest = area.text(start, Math.min(lineEnd, start + LONGEST_WORD));
    int end = lineEnd;
    if (place.column() == 0) {
      start += Indentation.leading(rest).length();
    } else if (start == lineEnd) {
      start = Math.max(area.startOf(line), start - 1);
    } else {
      end =
          start
              + (int)
                  Math.max(1, rest.chars().takeWhile(Character::isUnicodeIdentifierPart).count());
    }
    Document document = area.getDocument();
    return new Mark(diagnostic, document.createPosition(start), document.createPosition(end));
  }

  private void fillGutter() throws BadLocationException {
    gutterIcons.forEach(pane.gutter()::removeTrackingIcon);
    gutterIcons.clear();
    Map<Integer, List<Mark>> lines =
        marks.stream()
            .collect(Collectors.groupingBy(mark -> area.lineOf(mark.start().getOffset())));
    for (List<Mark> line : lines.values()) {
      Mark worst = line.get(0);
      Icon icon = icons.named(worst.diagnostic().severity().label());
      gutterIcons.add(
          pane.gutter().addOffsetTrackingIcon(worst.start().getOffset(), icon, tip(line)));
    }
  }

  private void paint(Graphics graphics) {
    if (marks.isEmpty()) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (Row row : Row.within(area, g)) {
      for (int i = marks.size() - 1; i >= 0; i--) { // the worst last, so on top
        Mark mark = marks.get(i);
        row.place(mark.start().getOffset(), mark.end().getOffset())
            .ifPresent(place -> squiggle(g, place, mark.diagnostic().severity()));
      }
    }
    g.dispose();
  }

  private static void squiggle(Graphics2D g, Rectangle place, Severity severity) {
    g.setColor(Palette.of(severity));
    int y = place.y + place.height - 3;
    for (int x = place.x; x < place.x + Math.max(place.width, 8) - 1; x += 4) {
      g.drawPolyline(new int[] {x, x + 2, x + 4}, new int[] {y + 2, y, y + 2}, 3);
    }
  }

  private @Nullable String tipAt(Point point) {
    int offset = area.viewToModel2D(point);
    if (offset < 0 || Math.abs(Row.boundsOf(area, offset).x - point.x) > area.getLineHeight()) {
      return null;
    }
    List<Mark> here =
        marks.stream()
            .filter(mark -> mark.start().getOffset() <= offset && offset <= mark.end().getOffset())
            .toList();
    return here.isEmpty() ? null : tip(here);
  }

  private static String tip(List<Mark> marks) {
    return marks.stream()
        .flatMap(mark -> mark.diagnostic().message().lines())
        .flatMap(line -> TIP_LINE.matcher(line).results().map(MatchResult::group))
        .limit(20)
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;"))
        .collect(Collectors.joining("<br>", "<html>", ""));
  }
}
