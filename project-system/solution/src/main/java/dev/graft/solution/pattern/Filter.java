package dev.graft.solution.pattern;

import java.util.List;

/** The patterns of a file set. */
public final class Filter {
  private final List<AntPattern> includes;
  private final List<AntPattern> excludes;

  public Filter(List<String> includes, List<String> excludes) {
    this.includes = includes.stream().map(AntPattern::new).toList();
    this.excludes = excludes.stream().map(AntPattern::new).toList();
  }

  /** {@code name} is a relative path with forward slashes. */
  public boolean accepts(String name) {
    return (includes.isEmpty() || anyMatches(includes, name)) && !anyMatches(excludes, name);
  }

  /** False when nothing in this folder can be accepted. */
  public boolean enters(String folder) {
    return includes.isEmpty()
        || includes.stream().anyMatch(pattern -> pattern.mayMatchBelow(folder));
  }

  private static boolean anyMatches(List<AntPattern> patterns, String name) {
    for (AntPattern pattern : patterns) {
      if (pattern.matches(name)) {
        return true;
      }
    }
    return false;
  }
}
