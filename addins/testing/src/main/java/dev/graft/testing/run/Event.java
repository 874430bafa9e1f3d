package dev.graft.testing.run;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** Something that happened in the tests of an assembly: a word of the runner's, and its fields. */
public record Event(String assembly, List<String> fields, long nanos) {
  private static final String MARKER = "@graft-test ";

  static Event of(String assembly, String... fields) {
    return new Event(assembly, List.of(fields), System.nanoTime());
  }

  /**
   * Whatever is no event is output, such as the JVM's own, and may stand before one in its line.
   */
  static List<Event> parse(String assembly, String line) {
    int at = line.lastIndexOf(MARKER);
    try {
      if (at >= 0) {
        Event event =
            of(
                assembly,
                Stream.of(line.substring(at + MARKER.length()).split(" ", -1))
                    .map(
                        field ->
                            new String(Base64.getDecoder().decode(field), StandardCharsets.UTF_8))
                    .toArray(String[]::new));
        return at == 0
            ? List.of(event)
            : List.of(of(assembly, "output", "", line.substring(0, at)), event);
      }
    } catch (IllegalArgumentException e) {
      // It only looks like one.
    }
    return List.of(of(assembly, "output", "", line + "\n"));
  }

  String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }
}
