package dev.graft.git.view;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import dev.graft.editor.api.TextEditor;
import dev.graft.git.repo.Commit;
import dev.graft.git.repo.Past;
import dev.graft.git.repo.Repo;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;
import org.eclipse.jgit.diff.Edit;
import org.jspecify.annotations.Nullable;

/**
 * Marks the lines of one editor that differ from the last commit, and on request says who wrote the
 * others.
 */
final class Gutter {
  private static final int PAUSE_MILLIS = 250;
  private static final int BLAME_COLUMNS = 24;
  private static final int MAX_SHOWN_LINES = 12;

  /** A text as it was compared, so that lines are never taken from another. */
  private record Compared(String committed, String text, List<Edit> edits) {}

  private record Source(Repo repo, String head, String path) {}

  private final TextEditor editor;
  private final Gutters.Services services;
  private final Lane lane;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> compare());
  private final Column bars;
  private final List<Subscription> subscriptions;
  private @Nullable Source source;
  private @Nullable Compared compared;
  private Map<Integer, Commit> authors = Map.of();
  private @Nullable Subscription blame;
  private Runnable repaintBlame = () -> {};

  Gutter(TextEditor editor, Gutters.Services services) {
    this.editor = editor;
    this.services = services;
    lane =
        new Lane(
            failure -> {
              if (!(failure instanceof DiagnosticException)) {
                services.faults().report(failure);
              }
            });
    pause.setRepeats(false);
    bars =
        new Column(
            editor.textComponent(),
            () -> editor.textComponent().getFont().getSize() * 2 / 3,
            this::paintBar);
    bars.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            editAt(bars.lineAt(event.getPoint()))
                .ifPresent(edit -> showOld(edit, event.getPoint()));
          }
        });
    subscriptions = List.of(editor.addGutter(bars), editor.onEdit(edit -> pause.restart()));
  }

  void compareWith(Repo repo, String head, String path) {
    if (!new Source(repo, head, path).equals(source)) {
      source = new Source(repo, head, path);
      compared = null;
      compare();
      if (blame != null) {
        toggleBlame();
        toggleBlame();
      }
    }
  }

  void close() {
    pause.stop();
    lane.cancel();
    subscriptions.forEach(Subscription::close);
    Optional.ofNullable(blame).ifPresent(Subscription::close);
  }

  private void compare() {
    Source from = Objects.requireNonNull(source);
    Optional<String> known = Optional.ofNullable(compared).map(Compared::committed);
    String text = editor.text();
    Charset charset = editor.charset();
    lane.ask(
        progress ->
            known
                .or(
                    () ->
                        from.repo()
                            .content(from.head(), from.path())
                            .map(bytes -> Lines.textOf(bytes, charset)))
                .map(committed -> new Compared(committed, text, Lines.between(committed, text))),
        found -> {
          compared = found.orElse(null);
          Widgets.named(
              bars,
              "Changed lines: "
                  + found.stream()
                      .flatMap(it -> it.edits().stream())
                      .limit(20)
                      .map(edit -> String.valueOf(edit.getBeginB() + 1))
                      .collect(Collectors.joining(", ")));
          bars.repaint();
          repaintBlame.run();
        });
  }

  /** A deletion belongs to the line after it. */
  private Optional<Edit> editAt(int line) {
    return Stream.ofNullable(compared)
        .flatMap(it -> it.edits().stream())
        .filter(
            edit ->
                edit.getBeginB() <= line && line < Math.max(edit.getEndB(), edit.getBeginB() + 1))
        .findFirst();
  }

  private void paintBar(Graphics2D g, int line, Rectangle place) {
    editAt(line)
        .ifPresent(
            edit -> {
              int width = place.width / 2;
              g.setColor(Lines.toneOf(edit).colour());
              if (edit.getLengthB() == 0) {
                g.fillPolygon(
                    new int[] {1, 1, place.width - 1},
                    new int[] {place.y - width, place.y + width, place.y},
                    3);
              } else {
                g.fillRect(1, place.y, width, place.height);
              }
            });
  }

  private void showOld(Edit edit, Point point) {
    Compared now = Objects.requireNonNull(compared);
    String old = slice(now.committed(), edit.getBeginA(), edit.getEndA());
    JPopupMenu popup = new JPopupMenu();
    if (!old.isEmpty()) {
      JTextComponent viewer =
          Widgets.named(
              services.look().viewer(editor.file(), old.replaceFirst("\n\\z", "")),
              "Committed lines");
      JScrollPane scroller = Widgets.scrolling(viewer);
      int em = viewer.getFont().getSize();
      int widest = old.lines().mapToInt(String::length).max().orElse(0);
      scroller.setPreferredSize(
          new Dimension(
              Math.min(60, Math.max(20, widest * 2 / 3 + 3)) * em,
              Math.min(edit.getLengthA(), MAX_SHOWN_LINES) * em * 3 / 2 + em));
      popup.add(scroller);
      popup.addSeparator();
    }
    JMenuItem revert = popup.add(old.isEmpty() ? "Remove These Lines" : "Revert These Lines");
    revert.setEnabled(!editor.isReadOnly());
    revert.addActionListener(
        event -> {
          if (editor.text().equals(now.text())) {
            editor.edit(
                List.of(
                    new dev.graft.editor.api.Edit(
                        offsetOf(now.text(), edit.getBeginB()),
                        offsetOf(now.text(), edit.getEndB()),
                        old)));
          }
        });
    popup.show(bars, bars.getWidth(), point.y + editor.textComponent().getFont().getSize());
  }

  private static String slice(String text, int from, int to) {
    return text.substring(offsetOf(text, from), offsetOf(text, to));
  }

  private static int offsetOf(String text, int line) {
    int offset = 0;
    for (int i = 0; i < line; i++) {
      int end = text.indexOf('\n', offset);
      offset = end < 0 ? text.length() : end + 1;
    }
    return offset;
  }

  void toggleBlame() {
    if (blame != null) {
      blame.close();
      blame = null;
      return;
    }
    Source from = Objects.requireNonNull(source);
    JTextComponent text = editor.textComponent();
    Column column =
        new Column(
            text,
            () -> (BLAME_COLUMNS + 1) * text.getFontMetrics(text.getFont()).charWidth('0'),
            this::paintAuthor) {
          @Override
          public @Nullable String getToolTipText(MouseEvent event) {
            return authorOf(lineAt(event.getPoint()))
                .map(commit -> commit.shortId() + " " + commit.author() + "\n" + commit.message())
                .orElse(null);
          }
        };
    column.setToolTipText("");
    column.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            authorOf(column.lineAt(event.getPoint()))
                .ifPresent(commit -> services.history().show(from.path(), commit.id()));
          }
        });
    authors = Map.of();
    repaintBlame = column::repaint;
    blame = editor.addGutter(column);
    services
        .tasks()
        .run(
            "Blame",
            progress -> new Past(from.repo()).blame(from.head(), from.path(), progress),
            found -> {
              authors = from.equals(source) ? found : authors;
              Widgets.named(column, "Blame").repaint();
            });
  }

  /** Follows a line back through the changes since the commit. */
  private Optional<Commit> authorOf(int line) {
    int committed = line;
    for (Edit edit : compared == null ? List.<Edit>of() : compared.edits()) {
      if (edit.getBeginB() <= line) {
        committed = line < edit.getEndB() ? -1 : line + edit.getEndA() - edit.getEndB();
      }
    }
    return Optional.ofNullable(authors.get(committed));
  }

  private void paintAuthor(Graphics2D g, int line, Rectangle place) {
    Optional<Commit> commit = authorOf(line);
    boolean repeated = commit.equals(authorOf(line - 1));
    commit.ifPresent(
        it -> {
          String words = " " + it.date() + " " + it.author();
          g.setColor(
              Lines.faint(services.look().colour(CodeLook.Ink.COMMENT), repeated ? 110 : 255));
          Column.write(
              g,
              words.length() > BLAME_COLUMNS ? words.substring(0, BLAME_COLUMNS - 1) + "…" : words,
              place);
        });
  }
}
