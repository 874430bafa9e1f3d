package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines that Maven prints, and keeps its errors. Thread-safe. */
final class MavenOutput {
  private static final int MAX_ERRORS = 100;
  private static final int MAX_SCANNED = 2000;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");

  /** The compiler's {@code F:[1,2]}, most plugins' {@code F:1:2}, and the POM's long form. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(?:^|[\\s(])(?:/(?=[A-Za-z]:))?((?:[A-Za-z]:[\\\\/]|/)[^:]*?\\.\\w+)"
              + "(?::\\[?|, line )(\\d{1,9})(?:(?:[,:]|, column )(\\d{1,9}))?");

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private String last = "";

  synchronized Diagnostic read(String raw) {
    String line = COLOUR.matcher(raw).replaceAll("");
    Severity severity = line.startsWith("[WARN") ? Severity.WARNING : Severity.INFO;
    Location place = placeIn(line);
    if (line.startsWith("[ERROR]") || line.startsWith("[FATAL]")) {
      severity = Severity.ERROR;
      String words = line.substring("[ERROR]".length()).replace("-> [Help 1]", "").strip();
      boolean cause = place != null || words.startsWith("Failed to") || errors.isEmpty();
      if (cause && !words.isEmpty() && errors.size() < MAX_ERRORS) {
        errors.add(Diagnostic.error(place, words));
      }
    }
    last = line.isBlank() ? last : line;
    return new Diagnostic(severity, place, line);
  }

  /** Why Maven failed. What names no place is put at {@code pom}. */
  synchronized List<Diagnostic> causes(Path pom, int status) {
    Location fallback = Location.of(pom);
    if (errors.isEmpty()) {
      return List.of(Diagnostic.error(fallback, "Maven ended with status " + status + ": " + last));
    }
    return errors.stream()
        .map(
            error -> error.location() == null ? Diagnostic.error(fallback, error.message()) : error)
        .toList();
  }

  private static @Nullable Location placeIn(String line) {
    Matcher match = PLACE.matcher(line).region(0, Math.min(line.length(), MAX_SCANNED));
    if (!match.find() || !new File(match.group(1)).isFile()) {
      return null;
    }
    return new Location(
        Path.of(match.group(1)),
        Integer.parseInt(match.group(2)),
        match.group(3) == null ? 0 : Integer.parseInt(match.group(3)));
  }
}
