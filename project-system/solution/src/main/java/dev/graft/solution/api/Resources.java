package dev.graft.solution.api;

import java.util.Map;

/**
 * Files that are copied beside the classes. Of two with the same name, the first wins.
 *
 * @param prefix the folder of the output that they go to, such as {@code META-INF}; may be empty
 * @param replacements placeholders, delimiters included, and the text that takes their place
 */
public record Resources(FileSet files, String prefix, Map<String, String> replacements) {
  public Resources {
    replacements = Map.copyOf(replacements);
  }
}
