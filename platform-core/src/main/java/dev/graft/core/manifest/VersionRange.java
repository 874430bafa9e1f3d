package dev.graft.core.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The versions that a dependency accepts: Maven's {@code [1.0,2.0)}, {@code [1.2]} and unions of
 * them, or SharpDevelop's {@code 1.2} (any 1.2.x), {@code 1.2-3.0} and {@code 1.2-}.
 */
public final class VersionRange {
  public static final VersionRange ANY =
      new VersionRange("", List.of(new Interval(null, End.OPEN, null, End.OPEN)));

  private static final Pattern MAVEN =
      Pattern.compile("\\G([\\[(])([^,\\])]*)(?:,([^,\\])]*))?([\\])])(?:,(?=.)|$)");
  private static final Pattern DASHED = Pattern.compile("([\\d.]+)-([\\d.]*)");

  private enum End {
    OPEN,
    CLOSED,
    /** Closed, and taking in every version that begins with the bound. */
    PREFIX
  }

  private record Interval(@Nullable Version low, End lowEnd, @Nullable Version high, End highEnd) {
    boolean contains(Version version) {
      return within(version, low, lowEnd, 1) && within(version, high, highEnd, -1);
    }

    private static boolean within(Version version, @Nullable Version bound, End end, int side) {
      if (bound == null || (end == End.PREFIX && version.startsWith(bound))) {
        return true;
      }
      int order = Integer.signum(version.compareTo(bound)) * side;
      return order > 0 || (order == 0 && end != End.OPEN);
    }
  }

  private final String text;
  private final List<Interval> intervals;

  private VersionRange(String text, List<Interval> intervals) {
    this.text = text;
    this.intervals = intervals;
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public static VersionRange parse(String written) {
    String text = written.strip().replace(" ", "");
    if (text.isEmpty()) {
      return ANY;
    }
    List<Interval> intervals =
        text.startsWith("[") || text.startsWith("(") ? bracketed(text) : List.of(plain(text));
    for (Interval interval : intervals) {
      Version low = interval.low();
      Version high = interval.high();
      if (low != null && high != null && low.compareTo(high) >= 0 && !interval.contains(low)) {
        throw new IllegalArgumentException("no version lies in the range '" + written + "'");
      }
    }
    return new VersionRange(text, intervals);
  }

  private static List<Interval> bracketed(String text) {
    List<Interval> intervals = new ArrayList<>();
    Matcher part = MAVEN.matcher(text);
    int end = 0;
    while (part.find()) {
      String high = part.group(3) == null ? part.group(2) : part.group(3);
      intervals.add(
          new Interval(
              bound(part.group(2)),
              part.group(1).equals("[") ? End.CLOSED : End.OPEN,
              bound(high),
              part.group(4).equals("]") ? End.CLOSED : End.OPEN));
      end = part.end();
    }
    if (end < text.length()) {
      throw new IllegalArgumentException("'" + text + "' is not a version range such as [1.0,2.0)");
    }
    return intervals;
  }

  private static Interval plain(String text) {
    Matcher dashed = DASHED.matcher(text);
    boolean range = dashed.matches();
    return new Interval(
        bound(range ? dashed.group(1) : text),
        End.PREFIX,
        bound(range ? dashed.group(2) : text),
        End.PREFIX);
  }

  private static @Nullable Version bound(String text) {
    return text.isEmpty() ? null : Version.parse(text);
  }

  public boolean contains(Version version) {
    for (Interval interval : intervals) {
      if (interval.contains(version)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return text;
  }
}
