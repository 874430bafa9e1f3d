package dev.graft.editor.marks;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.editor.api.HoverProvider;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Palette;
import dev.graft.editor.text.Row;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Position;

/** Shows diagnostics as squiggles, gutter icons and hovers, which move along with the text. */
public final class ProblemMarks implements HoverProvider {
  private static final int MAX_MARKS = 1000;
  private static final int LONGEST_WORD = 200;
  private static final Pattern TIP_LINE = Pattern.compile(".{1,100}(?: |$)|.{1,100}");

  private record Mark(Diagnostic diagnostic, Position start, Position end) {}

  private final LineMarks lineMarks;
  private final CodeArea area;
  private final Icons icons;
  private final List<LineMark> gutterIcons = new ArrayList<>();
  private List<Mark> marks = List.of();

  private Map<Diagnostic, Integer> lengths = Map.of();

  public ProblemMarks(CodeArea area, LineMarks lineMarks, Icons icons) {
    this.area = area;
    this.lineMarks = lineMarks;
    this.icons = icons;
    area.addLayer(this::paint);
  }

  /** Tells how many characters some of the problems cover that will be shown. */
  public void setLengths(Map<Diagnostic, Integer> known) {
    lengths = known;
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
    int length = lengths.getOrDefault(diagnostic, 0);
    if (place.column() == 0) {
      start += rest.length() - rest.stripLeading().length();
    } else if (length > 0 && start < lineEnd) {
      end = Math.min(lineEnd, start + length);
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

  private void fillGutter() {
    gutterIcons.forEach(LineMark::close);
    gutterIcons.clear();
    Map<Integer, List<Mark>> lines =
        marks.stream()
            .collect(Collectors.groupingBy(mark -> area.lineOf(mark.start().getOffset())));
    for (List<Mark> line : lines.values()) {
      Mark worst = line.get(0);
      Icon icon = icons.named(worst.diagnostic().severity().label());
      gutterIcons.add(
          lineMarks.add(
              area.lineOf(worst.start().getOffset()) + 1,
              new LineMarks.Badge(icon, tip(line), null)));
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

  @Override
  public void hover(int offset, Consumer<JComponent> answer) {
    List<Mark> here =
        marks.stream()
            .filter(mark -> mark.start().getOffset() <= offset && offset <= mark.end().getOffset())
            .toList();
    if (!here.isEmpty()) {
      JTextArea text = Widgets.named(new JTextArea(tip(here)), "Problem");
      text.setEditable(false);
      text.setFocusable(false);
      text.setOpaque(false);
      text.setBorder(BorderFactory.createEmptyBorder());
      JLabel icon = new JLabel(icons.named(here.get(0).diagnostic().severity().label()));
      icon.setVerticalAlignment(SwingConstants.TOP);
      JPanel panel = new JPanel(new BorderLayout(Widgets.scaled(8), 0));
      panel.setBorder(Widgets.padding(8, 10, 8, 10));
      panel.add(icon, BorderLayout.LINE_START);
      panel.add(text);
      answer.accept(panel);
    }
  }

  private static String tip(List<Mark> marks) {
    return marks.stream()
        .flatMap(mark -> mark.diagnostic().message().lines())
        .flatMap(line -> TIP_LINE.matcher(line).results().map(MatchResult::group))
        .limit(20)
        .collect(Collectors.joining("\n"));
  }
}
