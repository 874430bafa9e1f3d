package dev.graft.workbench.output;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.util.Coalesced;
import dev.graft.workbench.util.EventThread;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.PlainDocument;
import org.jspecify.annotations.Nullable;

/**
 * The text of one channel. Any thread adds to a bounded queue, and the event thread moves that into
 * the document a few times a second.
 */
final class OutputChannel implements Output.Channel {
  static final int KEPT_CHARACTERS = 1_000_000;

  /** Longer lines are broken, since laying one out takes time in proportion to its length. */
  static final int MAX_LINE = 2000;

  /** How a stretch of text looks, and where it leads. */
  record Look(Output.Style style, @Nullable Location target) {}

  private record Piece(String text, Look look) {}

  private final String title;
  private final OutputService service;
  private final PlainDocument document = new PlainDocument();

  /** By where each stretch starts, counted from the first character ever printed. */
  private final NavigableMap<Long, Look> looks = new TreeMap<>();

  private final Deque<Piece> queue = new ArrayDeque<>();
  private final Coalesced flushing = new Coalesced(40, this::flush);
  private int queued;
  private int column;
  private boolean clearing;
  private long dropped;
  private volatile Output.@Nullable Program program;

  OutputChannel(String title, OutputService service) {
    this.title = title;
    this.service = service;
  }

  Document document() {
    return document;
  }

  Optional<Output.Program> program() {
    return Optional.ofNullable(program);
  }

  Look lookAt(int offset) {
    Map.Entry<Long, Look> stretch = looks.floorEntry(dropped + offset);
    return stretch == null ? new Look(Output.Style.NORMAL, null) : stretch.getValue();
  }

  /** Where the stretch around an offset ends. */
  int endOfLook(int offset) {
    Long next = looks.higherKey(dropped + offset);
    return next == null ? Integer.MAX_VALUE : (int) (next - dropped);
  }

  @Override
  public void print(String text, Output.Style style) {
    add(text, new Look(style, null));
  }

  @Override
  public void link(String text, Location target) {
    add(text, new Look(Output.Style.NORMAL, target));
  }

  @Override
  public void print(Report report) {
    print(report, "");
  }

  // A step comes before its parent, so that the last line is the verdict.
  private void print(Report report, String indent) {
    report.steps().forEach(step -> print(step, indent + "  "));
    for (Diagnostic diagnostic : report.diagnostics()) {
      Location place = diagnostic.location();
      print(indent, Output.Style.NORMAL);
      if (place != null) {
        link(service.shorten(place), place);
        print(": ", Output.Style.NORMAL);
      }
      print(
          diagnostic.severity().label()
              + ": "
              + diagnostic.message().replace("\n", "\n" + indent + "  ")
              + "\n",
          switch (diagnostic.severity()) {
            case ERROR -> Output.Style.ERROR;
            case WARNING -> Output.Style.WARNING;
            case INFO -> Output.Style.NORMAL;
          });
    }
    print(
        indent + report.summary() + "\n",
        switch (report.outcome()) {
          case DONE -> indent.isEmpty() ? Output.Style.SUCCESS : Output.Style.NORMAL;
          case FAILED -> Output.Style.ERROR;
          case SKIPPED, CANCELLED -> Output.Style.MUTED;
        });
  }

  private synchronized void add(String text, Look look) {
    StringBuilder shown = new StringBuilder();
    for (int i = Math.max(0, text.length() - KEPT_CHARACTERS); i < text.length(); i++) {
      char c = text.charAt(i);
      if (column >= MAX_LINE && c != '\n' && !Character.isLowSurrogate(c)) {
        shown.append('\n');
        column = 0;
      }
      if (c != '\r') {
        shown.append(c);
        column = c == '\n' ? 0 : column + 1;
      }
    }
    if (!shown.isEmpty()) {
      queue.add(new Piece(shown.toString(), look));
      queued += shown.length();
      while (queued - queue.getFirst().text().length() >= KEPT_CHARACTERS) {
        queued -= queue.remove().text().length();
      }
      flushing.request();
    }
  }

  @Override
  public synchronized void clear() {
    queue.clear();
    queued = 0;
    column = 0;
    clearing = true;
    flushing.request();
  }

  void flush() {
    List<Piece> pieces;
    int excess;
    synchronized (this) {
      pieces = List.copyOf(queue);
      excess =
          clearing
              ? document.getLength()
              : Math.min(document.getLength(), document.getLength() + queued - KEPT_CHARACTERS);
      queue.clear();
      queued = 0;
      clearing = false;
    }
    try {
      if (excess > 0) {
        // Whole lines go.
        excess =
            Math.min(document.getLength(), document.getParagraphElement(excess - 1).getEndOffset());
        dropped += excess;
        document.remove(0, excess);
        looks.headMap(Objects.requireNonNullElse(looks.floorKey(dropped), 0L)).clear();
      }
      StringBuilder text = new StringBuilder();
      for (Piece piece : pieces) {
        if (looks.isEmpty() || !looks.lastEntry().getValue().equals(piece.look())) {
          looks.put(dropped + document.getLength() + text.length(), piece.look());
        }
        text.append(piece.text());
      }
      document.insertString(document.getLength(), text.toString(), null);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void show() {
    EventThread.later(() -> service.show(this));
  }

  @Override
  public Subscription attach(Output.Program attached) {
    EventThread.later(() -> setProgram(attached));
    return () ->
        EventThread.later(
            () -> {
              if (attached.equals(program)) {
                setProgram(null);
              }
            });
  }

  private void setProgram(Output.@Nullable Program next) {
    program = next;
    service.changed();
  }

  @Override
  public String toString() {
    return Widgets.plain(title);
  }
}
