package dev.graft.editor.search;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Which files to search, such as {@code *.java, !*Test.java}. A part with a slash is matched
 * against the end of the path, any other against the name. Letter case does not matter.
 */
final class FileMask {
  private final List<String> wanted = new ArrayList<>();
  private final List<String> unwanted = new ArrayList<>();

  FileMask(String mask) {
    for (String part : mask.toLowerCase(Locale.ROOT).replace('\\', '/').split("[,;]", -1)) {
      String glob = part.strip();
      if (glob.startsWith("!")) {
        unwanted.add(glob.substring(1).strip());
      } else if (!glob.isEmpty()) {
        wanted.add(glob);
      }
    }
  }

  boolean accepts(Path relative) {
    String path =
        "/" + relative.toString().replace(File.separatorChar, '/').toLowerCase(Locale.ROOT);
    Predicate<String> fits =
        glob ->
            glob.contains("/")
                ? matches(
                    "*"
                        + (glob.startsWith("/") ? "" : "/")
                        + glob
                        + (glob.endsWith("/") ? "*" : ""),
                    path)
                : matches(glob, path.substring(path.lastIndexOf('/') + 1));
    return (wanted.isEmpty() || wanted.stream().anyMatch(fits))
        && unwanted.stream().noneMatch(fits);
  }

  // Not a regular expression, whose backtracking many stars would make endless.
  private static boolean matches(String glob, String text) {
    int next = 0;
    int at = 0;
    int star = -1;
    int starAt = 0;
    while (at < text.length()) {
      if (glob.startsWith("*", next)) {
        star = next++;
        starAt = at;
      } else if (glob.startsWith("?", next) || glob.regionMatches(next, text, at, 1)) {
        next++;
        at++;
      } else if (star >= 0) {
        next = star + 1;
        at = ++starAt;
      } else {
        return false;
      }
    }
    return glob.substring(next).chars().allMatch(c -> c == '*');
  }
}
