package dev.graft.maven;

import dev.graft.core.api.Location;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.model.InputLocation;
import org.jspecify.annotations.Nullable;

/** Puts Maven's messages into the shape of diagnostics. */
final class Messages {
  private Messages() {}

  /** A place as Maven gives it; {@code fallback} when its source is not a file. */
  static Location place(@Nullable String source, int line, int column, Path fallback) {
    return source != null && new File(source).isFile()
        ? new Location(Path.of(source).normalize(), Math.max(0, line), Math.max(0, column))
        : Location.of(fallback);
  }

  static Location place(@Nullable InputLocation element, Path fallback) {
    return element == null || element.getSource() == null
        ? Location.of(fallback)
        : place(
            element.getSource().getLocation(),
            element.getLineNumber(),
            element.getColumnNumber(),
            fallback);
  }

  /**
   * One line that does not repeat the place. The parser's excerpt goes too: in settings, it may
   * hold a password.
   */
  static String tidy(@Nullable String message, Location place) {
    return String.valueOf(message)
        .replace(" " + place.file() + ":", ":")
        .replaceFirst("(?s)\\s*\\(position: .*", "")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
