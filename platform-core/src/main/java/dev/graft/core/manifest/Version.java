package dev.graft.core.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version such as {@code 1.2.3} or {@code 2.0-beta2}. A qualifier comes before its release. */
public final class Version implements Comparable<Version> {
  public static final Version ZERO = new Version("0", List.of(0L), "");

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18}){0,9})(?:[-.]([A-Za-z][\\w.-]{0,60}))?");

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
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a version such as 1.2.0");
    }
    List<Long> numbers = new ArrayList<>();
    for (String part : form.group(1).split("\\.", -1)) {
      numbers.add(Long.valueOf(part));
    }
    return new Version(form.group(), numbers, form.group(2) == null ? "" : sortable(form.group(2)));
  }

  // Pads the numbers, so that beta10 follows beta9.
  private static String sortable(String qualifier) {
    return Pattern.compile("\\d+")
        .matcher(qualifier.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(64 - digits.group().length()) + digits.group());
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
