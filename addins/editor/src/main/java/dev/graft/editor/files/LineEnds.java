package dev.graft.editor.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file ends its lines. Text in memory has only {@code \n}; this puts the rest back.
 *
 * @param usual what new lines get
 * @param mixed the text as it was read, when its lines do not all end alike
 */
public record LineEnds(Kind usual, @Nullable String mixed) {
  /** One way to end a line. */
  public enum Kind {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r");

    private final String text;

    Kind(String text) {
      this.text = text;
    }

    /** What this system's own tools write. */
    public static Kind system() {
      return System.lineSeparator().equals(CRLF.text) ? CRLF : LF;
    }
  }

  /** Looks at text as it was read. One with no line end at all gets {@code fallback}. */
  static LineEnds of(String raw, Kind fallback) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    forEachLine(raw, (start, end, kind) -> counts.merge(kind, 1, Integer::sum));
    Kind usual =
        counts.isEmpty()
            ? fallback
            : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new LineEnds(usual, counts.size() > 1 ? raw : null);
  }

  /** Ends every line with {@code \n}. */
  public static String normalize(String raw) {
    return raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
  }

  public String label() {
    return mixed == null ? usual.name() : "Mixed";
  }

  /** Gives normalized text its line ends. In a mixed file each line keeps the one that it had. */
  String restore(String text) {
    if (mixed == null) {
      return usual == Kind.LF ? text : text.replace("\n", usual.text);
    }
    String original = mixed;
    List<String> before = new ArrayList<>();
    List<Kind> ends = new ArrayList<>();
    forEachLine(
        original,
        (start, end, kind) -> {
          before.add(original.substring(start, end));
          ends.add(kind);
        });
    List<String> after = new ArrayList<>();
    forEachLine(text, (start, end, kind) -> after.add(text.substring(start, end)));

    int[] origins = LineOrigins.of(before, after);
    StringBuilder raw = new StringBuilder(original.length());
    Kind previous = Kind.LF;
    for (int i = 0; i < origins.length; i++) {
      Kind kind = origins[i] < 0 ? usual : ends.get(origins[i]);
      if (previous == Kind.CR && kind == Kind.LF && after.get(i).isEmpty()) {
        kind = Kind.CR; // or the two would be read as one
      }
      raw.append(after.get(i)).append(kind.text);
      previous = kind;
    }
    return raw.append(text, text.lastIndexOf('\n') + 1, text.length()).toString();
  }

  private interface LineVisitor {
    void visit(int start, int end, Kind kind);
  }

  private static void forEachLine(String text, LineVisitor visitor) {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i >= start && (c == '\n' || c == '\r')) {
        Kind kind = c == '\n' ? Kind.LF : text.startsWith("\n", i + 1) ? Kind.CRLF : Kind.CR;
        visitor.visit(start, i, kind);
        start = i + kind.text.length();
      }
    }
  }
}
