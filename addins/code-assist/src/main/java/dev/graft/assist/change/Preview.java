package dev.graft.assist.change;

import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Lists a change's conflicts, and each line as it is and as it will be. */
final class Preview {
  private static final Color REMOVED = new Color(0xDB, 0x58, 0x60, 30);
  private static final Color ADDED = new Color(0x59, 0xA8, 0x69, 36);

  private Preview() {}

  static JComponent of(Change change, Icons icons) {
    List<Row> rows = new ArrayList<>();
    for (FileChange file : change.files()) {
      Path path = file.before().file();
      rows.add(
          new Row(
              icons.forFile(path),
              "",
              String.valueOf(path.getFileName()),
              new BitSet(),
              false,
              file.moves()
                  ? "→ " + Objects.requireNonNull(path.getParent()).relativize(file.target())
                  : "",
              count(file.edits().size(), "edit"),
              null));
      addLines(file, rows);
    }
    JList<Row> list = Rows.list("Changes", row -> row);
    list.setListData(rows.toArray(new Row[0]));
    JScrollPane scroller = new JScrollPane(list);
    scroller.setPreferredSize(
        new Dimension(
            Rows.scaled(760), Rows.scaled(22) * Math.max(6, Math.min(18, rows.size() + 1))));
    JPanel panel = new JPanel(new BorderLayout(0, 8));
    if (!change.conflicts().isEmpty()) {
      panel.add(conflicts(change.conflicts(), icons), BorderLayout.NORTH);
    }
    panel.add(scroller);
    int edits = change.files().stream().mapToInt(file -> file.edits().size()).sum();
    panel.add(
        Widgets.muted(
            count(edits, "edit")
                + " in "
                + count(change.files().size(), "file")
                + ". One Undo takes them all back."),
        BorderLayout.SOUTH);
    return panel;
  }

  private static JComponent conflicts(List<Diagnostic> conflicts, Icons icons) {
    JList<Diagnostic> list =
        Widgets.list(
            "Conflicts",
            conflict -> {
              Location place = conflict.location();
              return new Widgets.Row(
                  icons.named("warning"),
                  conflict.message().replaceAll("\\s+", " "),
                  "",
                  place == null ? "" : place.file().getFileName() + ":" + place.line());
            });
    list.setListData(conflicts.toArray(new Diagnostic[0]));
    list.setVisibleRowCount(Math.min(5, conflicts.size()));
    JPanel panel = new JPanel(new BorderLayout(0, 8));
    panel.add(
        new JLabel("This change would break the code, or alter its meaning:"), BorderLayout.NORTH);
    panel.add(new JScrollPane(list));
    return panel;
  }

  /** Edits that share a line are shown together. */
  private static void addLines(FileChange file, List<Row> rows) {
    String text = file.before().text();
    List<TextEdit> edits = file.edits();
    int line = 1;
    int counted = 0;
    for (int next = 0; next < edits.size(); ) {
      int start = Lines.start(text, edits.get(next).span().start());
      StringBuilder after = new StringBuilder();
      int done = start;
      do {
        TextEdit edit = edits.get(next++);
        after.append(text, done, edit.span().start()).append(edit.text());
        done = edit.span().end();
      } while (next < edits.size() && edits.get(next).span().start() <= Lines.end(text, done));
      after.append(text, done, Lines.end(text, done));
      line += (int) text.substring(counted, start).chars().filter(c -> c == '\n').count();
      counted = start;
      addPair(line, text.substring(start, Lines.end(text, done)), after.toString(), rows);
    }
  }

  private static void addPair(int line, String before, String after, List<Row> rows) {
    int head = 0;
    int tail = 0;
    int shorter = Math.min(before.length(), after.length());
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    while (tail < shorter - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    // Whole words, though "count" and "last" end alike.
    while (head > 0 && Character.isJavaIdentifierPart(before.charAt(head - 1))) {
      head--;
    }
    while (tail > 0 && Character.isJavaIdentifierPart(before.charAt(before.length() - tail))) {
      tail--;
    }
    addSide(line + " −", before, new Span(head, before.length() - tail), REMOVED, rows);
    addSide(line + " +", after, new Span(head, after.length() - tail), ADDED, rows);
  }

  private static void addSide(String lead, String text, Span changed, Color tint, List<Row> rows) {
    for (int start = 0; start < text.length(); start = Lines.end(text, start) + 1) {
      String line = text.substring(start, Lines.end(text, start));
      rows.add(
          Row.code(
              start == 0 ? lead : lead.substring(lead.length() - 1),
              line,
              Math.max(0, changed.start() - start),
              changed.end() - start,
              "",
              tint));
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
