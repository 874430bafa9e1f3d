package dev.graft.solution.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * How a program is started. {@code ${SolutionDir}}, {@code ${UserDir}} and, for a deployment,
 * {@code ${AppDir}} are replaced everywhere.
 *
 * @param environment variables that are set besides Graft's own
 * @param workingFolder a relative one starts in the solution's folder; empty for the default
 * @param jdk a JDK's folder or its version; empty for the solution's
 */
public record RunSettings(
    List<String> arguments,
    List<String> jvmOptions,
    Map<String, String> environment,
    String workingFolder,
    String jdk) {

  /** The defaults. */
  public static final RunSettings NONE = new RunSettings(List.of(), List.of(), Map.of(), "", "");

  public RunSettings {
    arguments = List.copyOf(arguments);
    jvmOptions = List.copyOf(jvmOptions);
    environment = Collections.unmodifiableMap(new LinkedHashMap<>(environment));
  }

  /**
   * Splits a line at white space outside single or double quotes. A backslash is a backslash.
   *
   * @throws IllegalArgumentException when a quote is not closed
   */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' || c == '\'') {
        int end = line.indexOf(c, i + 1);
        if (end < 0) {
          throw new IllegalArgumentException("a quote (" + c + ") is not closed");
        }
        word.append(line, i + 1, end);
        i = end;
        inWord = true;
      } else if (!Character.isWhitespace(c)) {
        word.append(c);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  /** The line that {@link #split} turns into these words. */
  public static String join(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    for (String word : words) {
      boolean plain =
          !word.isEmpty()
              && word.chars().noneMatch(c -> c == '"' || c == '\'' || Character.isWhitespace(c));
      line.add(plain ? word : "'" + word.replace("'", "'\"'\"'") + "'");
    }
    return line.toString();
  }
}
