package dev.graft.solution.format;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.XmlElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Warns of names that are nearly those of the format. Other unknown names pass in silence, since
 * addins and later versions may use them.
 */
final class Misspellings {
  private static final List<String> OUTERMOST =
      List.of("Folder", "Assembly", "Maven", "Project", "Deployment");
  private static final List<String> DIRECTORY = List.of("dir", "include", "exclude");
  private static final Map<String, List<String>> CHILDREN =
      Map.of(
          "Solution", OUTERMOST,
          "Folder", OUTERMOST,
          "Assembly",
              List.of(
                  "Sources", "Resources", "Tests", "TestResources", "Reference", "ReferencePath"),
          "Deployment", List.of("Location", "Run"),
          "Location", List.of("Item"),
          "Run", List.of("Variable"));
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "Solution", List.of("name"),
          "Assembly", List.of("release", "jar", "encoding", "compilerOptions"),
          "Sources", DIRECTORY,
          "Resources", DIRECTORY,
          "Tests", DIRECTORY,
          "Reference", List.of("scope"),
          "Deployment", List.of("main", "omit"),
          "Location", List.of("archive"),
          "Run", List.of("arguments", "jvmOptions", "dir", "jdk"));

  private Misspellings() {}

  static void find(XmlElement element, List<Diagnostic> problems) {
    for (String name : element.attributes().keySet()) {
      meant(name, ATTRIBUTES.getOrDefault(element.name(), List.of()))
          .ifPresent(
              known ->
                  problems.add(
                      Diagnostic.warning(
                          element.location(),
                          "'" + name + "' is ignored; did you mean '" + known + "'?")));
    }
    List<String> tags = CHILDREN.getOrDefault(element.name(), List.of());
    for (XmlElement child : element.children()) {
      if (tags.contains(child.name())) {
        find(child, problems);
      } else if (OUTERMOST.contains(child.name())) {
        problems.add(
            Diagnostic.warning(
                child.location(),
                "<" + child.name() + "> is ignored inside <" + element.name() + ">"));
      } else {
        meant(child.name(), tags)
            .ifPresent(
                known ->
                    problems.add(
                        Diagnostic.warning(
                            child.location(),
                            "<" + child.name() + "> is ignored; did you mean <" + known + ">?")));
      }
    }
  }

  private static Optional<String> meant(String name, List<String> known) {
    return known.contains(name)
        ? Optional.empty()
        : known.stream()
            .filter(
                candidate ->
                    isNear(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT)))
            .findFirst();
  }

  /** Equal but for one letter, or for two that have changed places. */
  private static boolean isNear(String first, String second) {
    int start = 0;
    int shorter = Math.min(first.length(), second.length());
    while (start < shorter && first.charAt(start) == second.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && first.charAt(first.length() - 1 - end) == second.charAt(second.length() - 1 - end)) {
      end++;
    }
    String one = first.substring(start, first.length() - end);
    String other = second.substring(start, second.length() - end);
    return (one.length() <= 1 && other.length() <= 1)
        || (one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse()));
  }
}
