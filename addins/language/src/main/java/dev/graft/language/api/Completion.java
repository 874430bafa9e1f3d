package dev.graft.language.api;

import java.util.Set;

/**
 * One proposal.
 *
 * @param name what the typed letters are matched against
 * @param detail shown right after the name, such as {@code (int index)} or a package
 * @param type shown at the right edge, such as a return type
 * @param snippet what is inserted. {@code ${1:text}} and {@code $1} are tab stops, the same number
 *     twice is typed once, {@code $0} is the last stop, and a backslash escapes {@code $}, a
 *     closing brace and itself. Further lines get the first one's indentation, and each tab in them
 *     is one level more.
 * @param relevance higher ranks first, among names that match equally well
 * @param key the completer's own, to know the proposal again when it is handed back
 */
public record Completion(
    String name,
    Kind kind,
    Set<Trait> traits,
    String detail,
    String type,
    String snippet,
    int relevance,
    String key) {
  /** Escapes a text so that, as a snippet, it stands for itself. */
  public static String literal(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$").replace("}", "\\}");
  }
}
