package dev.graft.assist.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A completion's snippet, spelled out.
 *
 * @param stops in the order of the text; the last to be visited has the number 0
 */
record Snippet(String text, List<Stop> stops) {
  private static final Pattern PART =
      Pattern.compile(
          "\\\\([$}\\\\])|\\$(\\d{1,2})|\\$\\{(\\d{1,2})(?::((?:[^}\\\\]++|\\\\.)*+))?}|[\\n\\t]");

  record Stop(int number, int start, int end) {}

  /** {@code indent} is that of the line it goes into, and {@code unit} one level more. */
  static Snippet parse(String source, String indent, String unit) {
    Map<Integer, String> initial = new HashMap<>();
    PART.matcher(source)
        .results()
        .filter(part -> part.group(4) != null)
        .forEach(
            part ->
                initial.putIfAbsent(
                    Integer.valueOf(part.group(3)),
                    part.group(4).replaceAll("\\\\([$}\\\\])", "$1")));
    StringBuilder text = new StringBuilder();
    List<Stop> stops = new ArrayList<>();
    int done = 0;
    for (Matcher part = PART.matcher(source); part.find(); done = part.end()) {
      text.append(source, done, part.start());
      String digits = part.group(2) != null ? part.group(2) : part.group(3);
      if (digits != null) {
        int number = Integer.parseInt(digits);
        int start = text.length();
        stops.add(new Stop(number, start, text.append(initial.getOrDefault(number, "")).length()));
      } else if (part.group(1) != null) {
        text.append(part.group(1));
      } else if (part.group().equals("\t")) {
        text.append(unit);
      } else {
        text.append('\n').append(source.startsWith("\n", part.end()) ? "" : indent);
      }
    }
    text.append(source, done, source.length());
    if (stops.stream().noneMatch(stop -> stop.number() == 0)) {
      stops.add(new Stop(0, text.length(), text.length()));
    }
    return new Snippet(text.toString(), stops);
  }
}
