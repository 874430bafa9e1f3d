package dev.graft.editor.search;

import dev.graft.core.api.Progress;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.CodePane;
import dev.graft.editor.text.Palette;
import dev.graft.editor.text.Row;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Timer;

/**
 * Keeps the matches of a query in one editor up to date, and steps through and replaces them. All
 * matching runs on workers; requests that come meanwhile wait their turn.
 */
final class Finder {
  private static final int MAX_MATCHES = 1_000_000;
  private static final int EDIT_PAUSE_MILLIS = 150;

  private final CodePane pane;
  private final CodeArea area;
  private final Executor workers;
  private final Runnable changed;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Timer afterEdit = new Timer(EDIT_PAUSE_MILLIS, event -> search());
  private Query query = new Query("", false, false, false);
  private Matches matches = Matches.NONE;
  private AtomicBoolean cancelled = new AtomicBoolean();
  private boolean busy;
  private boolean stopping;
  private String problem = "";
  private String outcome = "";

  Finder(CodePane pane, Executor workers, Runnable changed) {
    this.pane = pane;
    this.area = pane.area();
    this.workers = workers;
    this.changed = changed;
    afterEdit.setRepeats(false);
    area.addLayer(this::paint);
    area.onEdit(
        () -> {
          if (!query.text().isEmpty()) {
            abandon();
            waiting.clear();
            outcome = "";
            afterEdit.restart();
          }
        });
  }

  /** Looks for something else, and selects the nearest match if {@code jump} says so. */
  void setQuery(Query newQuery, boolean jump) {
    query = newQuery;
    stopping = false;
    outcome = "";
    waiting.clear();
    search();
    if (jump) {
      whenReady(() -> select(matches.firstFrom(area.getSelectionStart())));
    }
  }

  /** Ends the search and takes its marks away. */
  void stop() {
    setQuery(new Query("", false, false, false), false);
  }

  /** Stops once what has been asked for is done. */
  void stopWhenDone() {
    stopping = true;
    runWaiting();
  }

  void next() {
    whenReady(
        () -> select(current() >= 0 ? current() + 1 : matches.firstFrom(area.getSelectionEnd())));
  }

  void previous() {
    whenReady(() -> select(matches.firstFrom(area.getSelectionStart()) - 1));
  }

  /** Replaces the selected match and selects the next; without one, only selects. */
  void replace(String template) {
    whenReady(
        () -> {
          if (current() < 0) {
            select(matches.firstFrom(area.getSelectionStart()));
          } else {
            rewrite(template, area.getSelectionStart(), 1);
          }
        });
  }

  void replaceAll(String template) {
    whenReady(() -> rewrite(template, 0, Integer.MAX_VALUE));
  }

  /** Runs {@code action} once the matches are those of the present text and query. */
  private void whenReady(Runnable action) {
    waiting.add(action);
    runWaiting();
  }

  boolean hasProblem() {
    return !problem.isEmpty();
  }

  String status() {
    if (hasProblem() || query.text().isEmpty()) {
      return problem;
    }
    if (busy || !outcome.isEmpty()) {
      return busy ? "Searching…" : outcome;
    }
    String count = matches.count() + (matches.hasMore() ? "+" : "");
    if (current() >= 0) {
      return (current() + 1) + " of " + count;
    }
    return matches.count() == 0
        ? "No matches"
        : count + (matches.count() == 1 ? " match" : " matches");
  }

  private int current() {
    return matches.indexOf(area.getSelectionStart(), area.getSelectionEnd());
  }

  private void select(int index) {
    if (matches.count() > 0) {
      outcome = "";
      int wrapped = Math.floorMod(index, matches.count());
      pane.select(matches.start(wrapped), matches.end(wrapped));
    }
  }

  private void search() {
    afterEdit.stop();
    abandon();
    if (query.text().isEmpty()) {
      busy = false;
      changed.run();
      return;
    }
    Query asked = query;
    String text = area.getText();
    start(progress -> asked.findAll(text, MAX_MATCHES, progress), found -> matches = found);
  }

  private void rewrite(String template, int from, int limit) {
    if (matches.count() == 0 || !area.isEditable()) {
      return;
    }
    Query asked = query;
    String text = area.getText();
    start(
        progress -> asked.replace(text, template, from, limit, progress),
        replacement -> {
          List<Runnable> later = List.copyOf(waiting); // which an edit would drop
          waiting.clear();
          area.change(replacement.start(), replacement.end(), replacement.text());
          search();
          if (limit == 1) {
            int after = replacement.start() + replacement.text().length();
            int skip = replacement.start() == replacement.end() ? 1 : 0;
            area.setCaretPosition(after);
            waiting.add(() -> select(matches.firstFrom(after + skip)));
          } else {
            outcome = "Replaced " + replacement.count();
          }
          waiting.addAll(later);
        });
  }

  private void abandon() {
    cancelled.set(true);
    busy = true;
    problem = "";
    matches = Matches.NONE;
    area.repaint();
  }

  private <T> void start(Function<Progress, T> work, Consumer<T> done) {
    AtomicBoolean flag = new AtomicBoolean();
    cancelled = flag;
    busy = true;
    problem = "";
    changed.run();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return flag.get();
          }
        };
    workers.execute(
        () -> {
          try {
            progress.checkCancelled();
            T result = work.apply(progress);
            finish(flag, () -> done.accept(result));
          } catch (SearchException e) {
            finish(flag, () -> problem = e.reason());
          } catch (CancellationException e) {
            // A newer search has taken its place.
          }
        });
  }

  private void finish(AtomicBoolean flag, Runnable result) {
    EventQueue.invokeLater(
        () -> {
          if (!flag.get()) {
            busy = false;
            result.run();
            runWaiting();
            area.repaint();
          }
        });
  }

  private void runWaiting() {
    while (!busy && !waiting.isEmpty()) {
      waiting.remove().run();
    }
    if (stopping && !busy) {
      stop();
    }
    changed.run();
  }

  private void paint(Graphics g) {
    if (matches.count() == 0) {
      return;
    }
    g.setColor(Palette.MATCH.color());
    for (Row row : Row.within(area, g)) {
      for (int i = Math.max(0, matches.firstFrom(row.start()) - 1);
          i < matches.count() && matches.start(i) <= row.end();
          i++) {
        row.place(matches.start(i), matches.end(i))
            .ifPresent(place -> g.fillRect(place.x, place.y, place.width, place.height));
      }
    }
  }
}
