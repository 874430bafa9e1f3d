package dev.graft.core.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version such as {@code 1.2.3} or {@code 2.0-beta2}. A qualifier comes before its release. */
public final class Version implements Comparable<Version> {
  public static final Version ZERO = new Version("0", List.of(0L), "");

  private static final int MAX_LENGTH = 64;
  private static final int MAX_DIGITS = 18;

  private final String text;
  private final List<Long> numbers;
  private final String qualifier;

  private Version(String text, List<Long> numbers, String qualifier) {
    this.text = text;
    this.numbers = numbers;
    this.qualifier = qualifier;
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public static Version parse(String text) {
    String version = text.strip();
    List<Long> numbers = new ArrayList<>();
    // By hand, since every start reads one of these for each addin.
    for (int at = 0; at < version.length() && version.length() <= MAX_LENGTH; at++) {
      int start = at;
      while (at < version.length() && version.charAt(at) >= '0' && version.charAt(at) <= '9') {
        at++;
      }
      if (at == start || at - start > MAX_DIGITS) {
        break;
      }
      numbers.add(Long.parseLong(version, start, at, 10));
      if (at == version.length()) {
        return new Version(version, numbers, "");
      } else if (at + 1 < version.length()
          && Character.isLetter(version.charAt(at + 1))
          && version.substring(at).matches("[-.][\\w.-]+")) {
        return new Version(version, numbers, sortable(version.substring(at + 1)));
      } else if (version.charAt(at) != '.') {
        break;
      }
    }
    throw new IllegalArgumentException("'" + text + "' is not a version such as 1.2.0");
  }

  // Pads the numbers, so that beta10 follows beta9.
  private static String sortable(String qualifier) {
    return Pattern.compile("\\d+")
        .matcher(qualifier.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(MAX_LENGTH - digits.group().length()) + digits.group());
  }

  /** Whether this begins with the numbers of {@code prefix}, as 1.2.5 does with 1.2. */
  boolean startsWith(Version prefix) {
    for (int i = 0; i < prefix.numbers.size(); i++) {
      if (number(i) != prefix.number(i)) {
        return false;
      }
    }
    return prefix.qualifier.isEmpty() || prefix.qualifier.equals(qualifier);
  }

  private long number(int index) {
    return index < numbers.size() ? numbers.get(index) : 0;
  }

  @Override
  public int compareTo(Version other) {
    for (int i = 0; i < Math.max(numbers.size(), other.numbers.size()); i++) {
      if (number(i) != other.number(i)) {
        return Long.compare(number(i), other.number(i));
      }
    }
    if (qualifier.isEmpty() || other.qualifier.isEmpty()) {
      return Boolean.compare(qualifier.isEmpty(), other.qualifier.isEmpty());
    }
    return qualifier.compareTo(other.qualifier);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version version && compareTo(version) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(number(0), number(1), qualifier);
  }

  @Override
  public String toString() {
    return text;
  }
}
