package dev.graft.solution.api;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a Maven library: {@code group:artifact:version:classifier}.
 *
 * @param version may be empty
 * @param classifier may be empty
 */
public record Coordinates(String group, String artifact, String version, String classifier) {
  private static final Pattern FORM =
      Pattern.compile("([\\w.-]+):([\\w.-]+)(?::([^:\\s/\\\\]*)(?::([\\w.-]+))?)?");

  /** Empty when the text has another form, as the names of jars and assemblies do. */
  public static Optional<Coordinates> parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    return parts.matches()
        ? Optional.of(
            new Coordinates(
                parts.group(1),
                parts.group(2),
                Objects.toString(parts.group(3), ""),
                Objects.toString(parts.group(4), "")))
        : Optional.empty();
  }

  /** What all versions of this library share. */
  public Coordinates withoutVersion() {
    return new Coordinates(group, artifact, "", classifier);
  }

  @Override
  public String toString() {
    String tail = classifier.isEmpty() ? version : version + ":" + classifier;
    return group + ":" + artifact + (tail.isEmpty() ? "" : ":" + tail);
  }
}
