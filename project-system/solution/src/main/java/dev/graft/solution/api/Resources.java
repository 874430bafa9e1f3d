package dev.graft.solution.api;

import java.util.Map;

/**
 * Files that are copied beside the classes. Of two with the same name, the first wins.
 *
 * @param prefix the folder of the output that they go to, such as {@code META-INF}; may be empty
 * @param replacements placeholders, delimiters included, and the text that takes their place
 * @param encodings what the replacements are written in, by a file's extension in lower case, and
 *     under {@code *} for the rest; by default the compiler's. Files whose encoding is the empty
 *     string stay as they are.
 */
public record Resources(
    FileSet files, String prefix, Map<String, String> replacements, Map<String, String> encodings) {
  public Resources {
    replacements = Map.copyOf(replacements);
    encodings = Map.copyOf(encodings);
  }

  /** In the compiler's encoding. */
  public Resources(FileSet files, String prefix, Map<String, String> replacements) {
    this(files, prefix, replacements, Map.of());
  }
}
