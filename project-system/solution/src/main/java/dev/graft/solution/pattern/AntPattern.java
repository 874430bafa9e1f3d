package dev.graft.solution.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A pattern of a file set, matched against relative paths with forward slashes. */
final class AntPattern {
  private static final String ANY_FOLDERS = "**";

  private final List<String> parts = new ArrayList<>();

  AntPattern(String pattern) {
    String slashed = pattern.strip().replace('\\', '/');
    for (String part : (slashed.endsWith("/") ? slashed + ANY_FOLDERS : slashed).split("/", -1)) {
      if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
  }

  boolean matches(String path) {
    return reached(path).get(parts.size());
  }

  /** False when nothing in this folder can match, so that it need not be entered. */
  boolean mayMatchBelow(String folder) {
    return !reached(folder).get(0, parts.size()).isEmpty();
  }

  /** How many of the parts can have been used up once the whole path is. */
  private BitSet reached(String path) {
    BitSet reached = new BitSet();
    reach(reached, 0);
    for (String name : path.split("/", -1)) {
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0);
          i >= 0 && i < parts.size();
          i = reached.nextSetBit(i + 1)) {
        if (parts.get(i).equals(ANY_FOLDERS)) {
          reach(next, i);
        } else if (matchesName(parts.get(i), name)) {
          reach(next, i + 1);
        }
      }
      reached = next;
    }
    return reached;
  }

  private void reach(BitSet reached, int part) {
    reached.set(part);
    for (int i = part; i < parts.size() && parts.get(i).equals(ANY_FOLDERS); i++) {
      reached.set(i + 1);
    }
  }

  private static boolean matchesName(String pattern, String name) {
    int at = 0;
    int star = -1;
    int starEnd = 0;
    int i = 0;
    while (i < name.length()) {
      char wanted = at < pattern.length() ? pattern.charAt(at) : '/';
      if (wanted == '*') {
        star = at++;
        starEnd = i;
      } else if (wanted == '?' || wanted == name.charAt(i)) {
        at++;
        i++;
      } else if (star >= 0) {
        at = star + 1;
        i = ++starEnd;
      } else {
        return false;
      }
    }
    while (at < pattern.length() && pattern.charAt(at) == '*') {
      at++;
    }
    return at == pattern.length();
  }
}
