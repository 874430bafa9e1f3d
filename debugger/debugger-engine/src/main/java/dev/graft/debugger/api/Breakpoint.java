package dev.graft.debugger.api;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * When a program stops, or logs.
 *
 * @param condition a Java expression that must be true; empty for none
 * @param hitCount it acts from this hit on, counting those where the condition holds
 * @param log if not empty, it logs this and does not stop; {@code {expression}} stands for a value
 * @param suspendAll whether the other threads stop too
 */
public record Breakpoint(
    Trigger trigger,
    boolean enabled,
    String condition,
    int hitCount,
    String log,
    boolean suspendAll) {
  /** One that always stops every thread. */
  public Breakpoint(Trigger trigger) {
    this(trigger, true, "", 1, "", true);
  }

  /** The same with another trigger. */
  public Breakpoint at(Trigger other) {
    return new Breakpoint(other, enabled, condition, hitCount, log, suspendAll);
  }

  /** The same, switched on or off. */
  public Breakpoint enabled(boolean on) {
    return new Breakpoint(trigger, on, condition, hitCount, log, suspendAll);
  }

  /** What it waits for. A type's name may be given without its package. More kinds may come. */
  public sealed interface Trigger {}

  /**
   * A line is reached. One without code stands for the nearest that has some.
   *
   * @param lambda {@link #ANYWHERE}, {@link #OUTSIDE_LAMBDAS}, or the number of one of the line's
   *     {@link #lambdasIn lambdas}, from 1
   */
  public record Line(Path file, int line, int lambda) implements Trigger {
    public static final int ANYWHERE = -1;
    public static final int OUTSIDE_LAMBDAS = 0;

    private static final Pattern NO_LAMBDA =
        Pattern.compile(
            "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|//.*|/\\*.*?\\*/|\\b(?:case\\b[^:]*?|default\\s*)->");
    private static final Pattern ARROW =
        Pattern.compile("(?:[\\p{L}\\d_$]++|\\([^()]*+\\))\\s*+->(?!\\s*+\\{?\\s*+$)");
    private static final int SHOWN = 40;
    private static final int MAX_LINE = 2000;

    public Line(Path file, int line) {
      this(file, line, ANYWHERE);
    }

    /** The beginnings of the lambdas whose bodies start in a line of source, from left to right. */
    public static List<String> lambdasIn(String text) {
      String start = text.substring(0, Math.min(text.length(), MAX_LINE));
      String code =
          NO_LAMBDA
              .matcher(start)
              .replaceAll(
                  found ->
                      (found.group().startsWith("/") ? " " : "#").repeat(found.group().length()));
      return ARROW
          .matcher(code)
          .results()
          .map(found -> text.substring(found.start(), end(code, found.start())).strip())
          .toList();
    }

    private static int end(String code, int start) {
      int depth = 0;
      int at = start;
      for (; at < Math.min(code.length(), start + SHOWN); at++) {
        char c = code.charAt(at);
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        if (depth < 0 || (depth == 0 && (c == ',' || c == ';'))) {
          break;
        }
      }
      return at;
    }
  }

  /** A method of this name is entered, in the type or in a subtype. */
  public record Entry(String type, String method) implements Trigger {}

  /** A field is assigned, or with {@code reads} also read. */
  public record Watch(String type, String field, boolean reads) implements Trigger {}

  /**
   * An exception of this type, or of a subtype, is thrown.
   *
   * @param skipLibraries whether to pass over those that libraries both throw and catch
   */
  public record Thrown(String type, boolean caught, boolean uncaught, boolean skipLibraries)
      implements Trigger {}

  /**
   * How a breakpoint stands in one session. With neither code nor a problem, it waits for its
   * class.
   *
   * @param line where a {@link Line} really is
   * @param problem why it cannot bind, or the empty string
   */
  public record Binding(boolean bound, int line, String problem) {}
}
