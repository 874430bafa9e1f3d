package dev.graft.query.report;

import dev.graft.core.api.Json;
import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the answer to a query. */
public final class Tables {
  private static final int MAX_PADDING = 100;

  private Tables() {}

  /** Aligned columns under their names, and last the place of each row's first element. */
  public static String text(Answer answer) {
    if (answer.scalar()) {
      Object value = answer.rows().get(0).get(0);
      return (value == null ? "null" : shown(value)) + '\n';
    }
    List<List<String>> lines = new ArrayList<>(List.of(answer.columns()));
    for (List<@Nullable Object> row : answer.rows()) {
      List<String> line = new ArrayList<>(row.stream().map(Tables::shown).toList());
      row.stream()
          .filter(Element.class::isInstance)
          .map(Element.class::cast)
          .findFirst()
          .flatMap(Element::location)
          .ifPresent(place -> line.add(place.toString()));
      lines.add(line);
    }
    int[] widths = new int[answer.columns().size() + 1];
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(MAX_PADDING, line.get(i).length()));
      }
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        out.append(line.get(i))
            .append(
                i == line.size() - 1
                    ? "\n"
                    : " ".repeat(Math.max(0, widths[i] - line.get(i).length()) + 2));
      }
    }
    return out.toString();
  }

  private static String shown(@Nullable Object cell) {
    return cell instanceof Double ? Answer.text(cell) : plain(cell, ", ");
  }

  private static String plain(@Nullable Object cell, String separator) {
    if (cell instanceof List<?> list) {
      return list.stream()
          .map(each -> plain(each, separator))
          .collect(Collectors.joining(separator));
    }
    return cell instanceof Element element ? element.fullName() : Objects.toString(cell, "");
  }

  /** After RFC 4180, with a heading. */
  public static String csv(Answer answer) {
    StringBuilder out = new StringBuilder(String.join(",", answer.columns())).append('\n');
    for (List<@Nullable Object> row : answer.rows()) {
      out.append(
              row.stream().map(cell -> quoted(plain(cell, "; "))).collect(Collectors.joining(",")))
          .append('\n');
    }
    return out.toString();
  }

  private static String quoted(String text) {
    return text.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  /** An array of objects, one a line. An element is its full name. */
  public static String json(Answer answer) {
    StringBuilder out = new StringBuilder("[");
    for (List<@Nullable Object> row : answer.rows()) {
      out.append(out.length() == 1 ? "{" : ",\n{");
      for (int i = 0; i < row.size(); i++) {
        out.append(i == 0 ? "" : ",")
            .append(Json.write(answer.columns().get(i)))
            .append(':')
            .append(jsonCell(row.get(i)));
      }
      out.append('}');
    }
    return out.append("]\n").toString();
  }

  private static String jsonCell(@Nullable Object cell) {
    if (cell instanceof List<?> list) {
      return list.stream().map(Tables::jsonCell).collect(Collectors.joining(",", "[", "]"));
    }
    return cell == null || cell instanceof Double
        ? String.valueOf(cell)
        : Json.write(cell instanceof Element element ? element.fullName() : cell);
  }
}
