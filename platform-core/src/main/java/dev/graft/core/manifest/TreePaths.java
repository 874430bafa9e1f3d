package dev.graft.core.manifest;

/** The spelling of paths in the tree. */
public final class TreePaths {
  private TreePaths() {}

  /** One leading slash, none at the end, and no stray spaces. The root is the empty string. */
  public static String normalize(String written) {
    if (written.startsWith("/")
        && !written.endsWith("/")
        && !written.contains("//")
        && written.indexOf(' ') < 0) {
      return written;
    }
    StringBuilder path = new StringBuilder();
    for (String segment : written.split("/", -1)) {
      if (!segment.isBlank()) {
        path.append('/').append(segment.strip());
      }
    }
    return path.toString();
  }

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static boolean isAtOrBelow(String path, String ancestor) {
    return path.startsWith(ancestor)
        && (path.length() == ancestor.length() || path.charAt(ancestor.length()) == '/');
  }
}
