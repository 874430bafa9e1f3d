package dev.graft.language.api;

import java.util.BitSet;

/** Matches typed letters against names: {@code NPE} and {@code nuPo} find NullPointerException. */
public final class CamelHumps {
  private static final int MAX_LENGTH = 300;

  private CamelHumps() {}

  /**
   * How well a name matches: 5 is equal, 4 a prefix, 3 a prefix in another case, 2 by humps from
   * the start, 1 by humps from a later word on, and 0 not at all. Nothing typed is a prefix.
   */
  public static int quality(String typed, String name) {
    if (name.startsWith(typed)) {
      return name.length() == typed.length() ? 5 : 4;
    }
    if (name.regionMatches(true, 0, typed, 0, typed.length())) {
      return 3;
    }
    BitSet matched = matched(typed, name);
    return matched.isEmpty() ? 0 : matched.get(0) ? 2 : 1;
  }

  /** The indexes in {@code name} that the letters match; empty if they do not. */
  public static BitSet matched(String typed, String name) {
    BitSet matched = new BitSet(0);
    if (typed.length() <= name.length() && typed.length() <= MAX_LENGTH) {
      match(typed, 0, name, 0, matched, new BitSet(0));
    }
    return matched;
  }

  // Each letter follows the one before it or starts a word. Without the memory of what has failed,
  // a name of many like words would take exponential time.
  private static boolean match(
      String typed, int letter, String name, int from, BitSet matched, BitSet failed) {
    if (letter == typed.length()) {
      return true;
    }
    int state = from * typed.length() + letter;
    if (failed.get(state)) {
      return false;
    }
    char wanted = Character.toLowerCase(typed.charAt(letter));
    for (int at = from; at < name.length(); at++) {
      if (Character.toLowerCase(name.charAt(at)) == wanted
          && (startsWord(name, at) || (at == from && !Character.isUpperCase(typed.charAt(letter))))
          && match(typed, letter + 1, name, at + 1, matched, failed)) {
        matched.set(at);
        return true;
      }
    }
    if (letter > 0) {
      failed.set(state);
    }
    return false;
  }

  private static boolean startsWord(String name, int at) {
    char c = name.charAt(at);
    return at == 0 || !Character.isLowerCase(c) || !Character.isLetter(name.charAt(at - 1));
  }
}
